import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForPowerShell } from './quoting.js'

export function powershellScript(name: string): string {
  return (
    `# Completion for PowerShell, by argdef.
` +
    // npm's shim turns an unquoted a,b into "a b", so a list must be quoted whole. Of a,b PowerShell replaces only the b,
    // and only TabExpansion2 can change that. A completer says where its word starts. All programs share this wrapper.
    `if (!(Test-Path function:_argdef__tab)) {
	$function:global:_argdef__tab = $function:TabExpansion2
	function global:TabExpansion2 {
		$_argdef__at = @{}
		$done = _argdef__tab @args
		if ($start = $_argdef__at[0]) {
			$done.ReplacementLength += $done.ReplacementIndex - $start
			$done.ReplacementIndex = $start
		}
		$done
	}
}
` +
    `Register-ArgumentCompleter -Native -CommandName ${quoteForPowerShell(name)} -ScriptBlock {
param($old, $ast, $pos)
Set-StrictMode -Off
$ErrorActionPreference = 'Ignore'
` +
    // A word without its quotes. It is parsed, never run. It may lack its closing quote, or the item after a comma.
    `function Unquote($raw) {
	$bad = $null
	foreach ($end in '', "'", '"', "''") {
		$tree = [Management.Automation.Language.Parser]::ParseInput("x $raw$end", [ref]$null, [ref]$bad)
		if ($bad) { continue }
		$word = $tree.EndBlock.Statements[0].PipelineElements[0].CommandElements[1]
		if ($word.Elements) { return $word.Elements.ForEach({ Unquote $_.Extent.Text }) -join ',' }
		if ($word.Value -is [string]) { return $word.Value }
		break
	}
	$raw
}
` +
    `function Get-Path($it) { $it -replace '^(~|\\$HOME)(?=[/\\\\])', $HOME.Replace('$', '$$') }
function New-Word($text, $name, $type, $tip) {
	$text = "$head$text".Substring($kept)
	if ($text -cnotmatch '^(-[\\w-]+|(--[\\w-]+=|[\\w./\\\\])[\\w./\\\\:=+-]*)$') {
		$text = "'" + ($text -replace "['\\u2018-\\u201b]", '$&$&') + "'"
	}
	if (!$tip) { $tip = $name }
	[Management.Automation.CompletionResult]::new($text, $name, $type, $tip)
}
` +
    // Where the wrapper has been replaced, the first $kept characters of a list stay on the line.
    `$words = @()
$raw = ''
foreach ($part in $ast.CommandElements.Extent) {
	if ($part.EndOffset -lt $pos) { $words += Unquote $part.Text }
	elseif ($part.StartOffset -lt $pos) { $raw = $part.Text.Substring(0, $pos - $part.StartOffset) }
}
$typed = Unquote $raw
$kept = 0
if ($_argdef__at -and $raw -match ',') { $_argdef__at[0] = $pos - $raw.Length }
elseif ($old -notmatch ',') { $kept = $typed.LastIndexOf(',') + 1 }
` +
    // Escaped, no word is empty or holds a quote, which PowerShell would drop on the way to a program.
    `$ask = @($words + $typed | select -Skip 1 | % { ':' + [Uri]::EscapeDataString($_) })
$saved = [Console]::OutputEncoding, $global:LASTEXITCODE
$lines = @()
try {
	[Console]::OutputEncoding = [Text.UTF8Encoding]::new()
	$lines = @(@() | & (Get-Path $words[0]) '${REQUEST}' @ask 2>$null)
} catch {} finally { [Console]::OutputEncoding, $global:LASTEXITCODE = $saved }
` +
    // PowerShell's own path completion quotes for its commands, which read wildcards. A program does not.
    // With no result PowerShell would offer files, and it refuses an empty one. So the word is then left as it is.
    `$head = ''
$at = [Array]::LastIndexOf($lines, '${ANSWER_START}')
$all = @(while ($at -ge 0 -and ++$at -lt $lines.Count -and $lines[$at] -cne 'end') {
	$kind, $text, $tip = $lines[$at].Split("\`t")
	if ($kind -ceq 'head') { $head = $text }
	if ($kind -cin 'word', 'part') { New-Word $text $text ParameterValue $tip }
	if ($kind -cnotin 'file', 'directory') { continue }
	$path = Get-Path $typed.Substring($head.Length)
	$dir = $path -replace '[^/\\\\]*$'
	$leaf = $path.Substring($dir.Length)
	foreach ($item in gci -LiteralPath "$dir." -Force:$leaf.StartsWith('.')) {
		$name = $item.Name
		if (!$name.StartsWith($leaf, 'OrdinalIgnoreCase') -or $name -match '\\p{Cc}') { continue }
		if ($item.PSIsContainer) { New-Word "$dir$name$([IO.Path]::DirectorySeparatorChar)" $name ProviderContainer }
		elseif ($kind -ceq 'file') { New-Word "$dir$name" $name ProviderItem }
	}
})
if ($all) { $all } elseif ($raw) { $raw.Substring($kept) } else { ' ' }
` +
    `}
`
  )
}
