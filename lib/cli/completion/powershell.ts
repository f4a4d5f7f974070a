import { quoteForPowerShell } from '../../text/shell-quoting.js'
import { ANSWER_START, REQUEST } from './protocol.js'

export function powershellScript(name: string): string {
  // npm's shim turns an unquoted a,b into "a b", so a list must be quoted whole. Of a,b PowerShell replaces only the b,
  // and only TabExpansion2 can change that. A completer says where its word starts. All programs share this wrapper,
  // whichever release wrote their scripts, so its names must stay.
  const wrapper = `if (!(Test-Path function:_argdef__tab)) {
  $function:global:_argdef__tab = $function:TabExpansion2
  function global:TabExpansion2 {
    $_argdef__at = @{}
    $result = _argdef__tab @args
    foreach ($start in $_argdef__at.Values) {
      $result.ReplacementLength += $result.ReplacementIndex - $start
      $result.ReplacementIndex = $start
    }
    $result
  }
}`

  // A word without its quotes. It is parsed, never run. It may lack its closing quote, or the item after a comma.
  const readWord = `function Read-Word($source) {
  foreach ($closing in '', "'", '"', "''") {
    $faults = $null
    $tree = [Management.Automation.Language.Parser]::ParseInput("x $source$closing", [ref]$null, [ref]$faults)
    if ($faults) { continue }
    $word = $tree.EndBlock.Statements[0].PipelineElements[0].CommandElements[1]
    if ($word.Elements) { return $word.Elements.ForEach({ Read-Word $_.Extent.Text }) -join ',' }
    if ($word.Value -is [string]) { return $word.Value }
    break
  }
  $source
}`

  const helpers = `function Expand-Home($path) { $path -replace '^(~|\\$HOME)(?=[/\\\\])', $HOME.Replace('$', '$$') }
function New-Result($text, $label, $type, $tip) {
  $text = "$head$text".Substring($kept)
  if ($text -cnotmatch '^(-[\\w-]+|(--[\\w-]+=|[\\w./\\\\])[\\w./\\\\:=+-]*)$') {
    $text = "'" + ($text -replace "['\\u2018-\\u201b]", '$&$&') + "'"
  }
  if (!$tip) { $tip = $label }
  [Management.Automation.CompletionResult]::new($text, $label, $type, $tip)
}`

  // Where the wrapper has been replaced, the first $kept characters of a list stay on the line.
  const readLine = `$words = @()
$source = ''
foreach ($extent in $command.CommandElements.Extent) {
  if ($extent.EndOffset -lt $cursor) { $words += Read-Word $extent.Text }
  elseif ($extent.StartOffset -lt $cursor) { $source = $extent.Text.Substring(0, $cursor - $extent.StartOffset) }
}
$typed = Read-Word $source
$kept = 0
if ($source -match '^.*,') {
  if ($_argdef__at) { $_argdef__at[0] = $cursor - $source.Length }
  elseif ($replaced -notmatch ',') { $kept = $typed.LastIndexOf(',') + 1 }
}`

  // Escaped, no word is empty or holds a quote, which PowerShell would drop on the way to a program.
  const ask = `$request = @(@($words | Select-Object -Skip 1) + $typed | ForEach-Object { ':' + [Uri]::EscapeDataString($_) })
$saved = [Console]::OutputEncoding, $global:LASTEXITCODE
$lines = @()
try {
  [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
  $lines = @(@() | & (Expand-Home $words[0]) '${REQUEST}' @request 2>$null)
} catch {} finally { [Console]::OutputEncoding, $global:LASTEXITCODE = $saved }`

  // PowerShell's own path completion quotes for its commands, which read wildcards. A program does not.
  // With no result PowerShell would offer files, and it refuses an empty one. So the word is then left as it is.
  const answer = `$head = ''
$at = [Array]::LastIndexOf($lines, '${ANSWER_START}')
$results = @(while ($at -ge 0 -and ++$at -lt $lines.Count -and $lines[$at] -cne 'end') {
  $kind, $text, $tip = $lines[$at].Split("\`t")
  if ($kind -ceq 'head') { $head = $text }
  if ($kind -cin 'word', 'part') { New-Result $text $text ParameterValue $tip }
  if ($kind -cnotin 'file', 'directory') { continue }
  $path = Expand-Home $typed.Substring($head.Length)
  $folder = $path -replace '[^/\\\\]*$'
  $leaf = $path.Substring($folder.Length)
  foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:$leaf.StartsWith('.')) {
    $name = $item.Name
    if (!$name.StartsWith($leaf, 'OrdinalIgnoreCase') -or $name -match '\\p{Cc}') { continue }
    if ($item.PSIsContainer) { New-Result "$folder$name$([IO.Path]::DirectorySeparatorChar)" $name ProviderContainer }
    elseif ($kind -ceq 'file') { New-Result "$folder$name" $name ProviderItem }
  }
})
if ($results) { $results } elseif ($source) { $source.Substring($kept) } else { ' ' }`

  return `# Tab completion for PowerShell, written by argdef.
${wrapper}
Register-ArgumentCompleter -Native -CommandName ${quoteForPowerShell(name)} -ScriptBlock {
param($replaced, $command, $cursor)
Set-StrictMode -Off
$ErrorActionPreference = 'Ignore'
${readWord}
${helpers}
${readLine}
${ask}
${answer}
}
`
}
