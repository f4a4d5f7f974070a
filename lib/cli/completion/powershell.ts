import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForPowerShell } from './quoting.js'

export function powershellScript(name: string): string {
  return `# Tab completion for PowerShell, written by argdef.

Register-ArgumentCompleter -Native -CommandName ${quoteForPowerShell(name)} -ScriptBlock {
    param($replaced, $command, $cursor)
    Set-StrictMode -Off
    $ErrorActionPreference = 'Ignore'

    # A word without its quotes. It is parsed, never run.
    function Read-Word([string] $source) {
        foreach ($closing in '', "'", '"') {
            $faults = $null
            $tree = [Management.Automation.Language.Parser]::ParseInput("x $source$closing", [ref] $null, [ref] $faults)
            if ($faults) { continue }
            $element = $tree.EndBlock.Statements[0].PipelineElements[0].CommandElements[1]
            if ($element.Elements) { return $element.Elements.ForEach({ Read-Word $_.Extent.Text }) -join ',' }
            if ($element.Value -is [string]) { return $element.Value }
            break
        }
        $source
    }

    function Expand-Home([string] $path) {
        $path -replace '^(~|\\$HOME)(?=[/\\\\])', $HOME.Replace('$', '$$')
    }

    function New-Result([string] $text, [string] $label, [string] $type, [string] $tip) {
        $text = "$head$text".Substring($kept.Length)
        if ($text -cnotmatch '^(-[\\w-]+|(--[\\w-]+=|[\\w./\\\\])[\\w./\\\\:=+-]*)$') {
            $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        if (-not $tip) { $tip = $label }
        [Management.Automation.CompletionResult]::new($text, $label, $type, $tip)
    }

    $words = @()
    $source = ''
    foreach ($extent in $command.CommandElements.Extent) {
        if ($extent.EndOffset -lt $cursor) { $words += Read-Word $extent.Text }
        elseif ($extent.StartOffset -lt $cursor) { $source = $extent.Text.Substring(0, $cursor - $extent.StartOffset) }
    }
    $typed = Read-Word $source
    # Of a,b PowerShell replaces only the b.
    $kept = ''
    if ($source -match '^([^''"\`]*,)' -and -not $replaced.StartsWith($Matches[1])) { $kept = $Matches[1] }

    $program = Expand-Home $words[0]
    # Escaped, no word is empty or holds a quote, which PowerShell would drop on the way to a program.
    $request = @(@($words | Select-Object -Skip 1) + $typed | ForEach-Object { ':' + [Uri]::EscapeDataString($_) })
    $encoding = [Console]::OutputEncoding
    $exitCode = $global:LASTEXITCODE
    $lines = @()
    try {
        [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
        $lines = @(@() | & $program '${REQUEST}' @request 2>$null)
    } catch {
    } finally {
        [Console]::OutputEncoding = $encoding
        $global:LASTEXITCODE = $exitCode
    }

    $head = ''
    $start = [Array]::LastIndexOf($lines, '${ANSWER_START}')
    $results = @(for ($at = $start; $start -ge 0 -and $at -lt $lines.Count -and $lines[$at] -cne 'end'; $at++) {
        $kind, $text, $description = $lines[$at].Split("\`t")
        if ($kind -ceq 'head') {
            $head = $text
        } elseif ($kind -cin 'word', 'part') {
            New-Result $text $text ParameterValue $description
        } elseif ($kind -cin 'file', 'directory') {
            # PowerShell's own path completion quotes for its commands, which read wildcards. A program does not.
            $path = Expand-Home $typed.Substring($head.Length)
            $folder = $path -replace '[^/\\\\]*$'
            $leaf = $path.Substring($folder.Length)
            foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:$leaf.StartsWith('.')) {
                if (-not $item.Name.StartsWith($leaf, 'OrdinalIgnoreCase') -or $item.Name -match '\\p{Cc}') { continue }
                if ($item.PSIsContainer) {
                    New-Result "$folder$($item.Name)$([IO.Path]::DirectorySeparatorChar)" $item.Name ProviderContainer
                } elseif ($kind -ceq 'file') {
                    New-Result "$folder$($item.Name)" $item.Name ProviderItem
                }
            }
        }
    })
    # With no result PowerShell would offer files, and it refuses an empty one. So the word is left as it is.
    if ($results) { $results } elseif ($source) { $source.Substring($kept.Length) } else { ' ' }
}
`
}
