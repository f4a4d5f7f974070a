# Types each line of ~/lines.json, taking the first match at each Tab, and runs it.
. ~/script.ps1
$reports = foreach ($keys in Get-Content -Raw ~/lines.json | ConvertFrom-Json) {
    $line = ''
    $cursor = 0
    $offered = @()
    foreach ($key in $keys.ToCharArray()) {
        if ($key -eq [char] 2) { $cursor--; continue }
        if ($key -ne "`t") {
            if ($key -eq ' ' -and $isInQuotes) { $cursor++ }
            $line = $line.Insert($cursor++, $key)
            $isInQuotes = $false
            continue
        }
        $completion = TabExpansion2 $line $cursor
        $offered = @($completion.CompletionMatches)
        if (-not $offered) { continue }
        $text = $offered[0].CompletionText
        $line = $line.Remove($completion.ReplacementIndex, $completion.ReplacementLength).Insert($completion.ReplacementIndex, $text)
        # As PSReadLine does, stay inside the quotes of a directory.
        $isInQuotes = $offered[0].ResultType -eq 'ProviderContainer' -and $text.EndsWith("'")
        $cursor = $completion.ReplacementIndex + $text.Length - [int] $isInQuotes
    }
    $isInQuotes = $false
    Clear-Content ~/received
    try { Invoke-Expression $line | Out-Null } catch {}
    @{ line = $line; received = [string] (Get-Content ~/received); tips = @($offered.ToolTip) }
}
ConvertTo-Json @($reports) -Depth 3 -EscapeHandling EscapeNonAscii
