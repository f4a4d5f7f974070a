// Fish joins all the completions of a command, and that of a launcher may start the launcher. So a folder at the front of
// `fish_complete_path` has a file for each launcher, which loads the launcher's own completion and gives it a condition.

import { fishFunction } from '../../cli/add-on.js'
import { functionName, quoteForFish } from '../../text/shell-quoting.js'
import { LAUNCHER_FLAGS, LAUNCHERS } from './launchers.js'

/** For `conf.d`. `folder` is in fish's own config folder. */
export function fishLaunchers(name: string, folder: string): string {
  const id = functionName(name)
  const file = `"$folder"/node_modules/.bin/${quoteForFish(name)}`
  const ownFolder = `$__fish_config_dir/${quoteForFish(folder)}`
  return `# Tab completion for fish after a launcher, written by argdef.

# If the line runs the project's program, prints the path of that and its arguments.
function ${id}__words
    set -l words (commandline -pco)
    string match -qr '(^|/)pnpm$' -- "$words[1]"; and test "$words[2]" = exec; and set -e words[1]
    set -e words[1]
    while contains -- "$words[1]" ${LAUNCHER_FLAGS.join(' ')}
        set -e words[1]
    end
    contains -- "$words[1]" ${quoteForFish(name)}; or return 1
    set -l folder (pwd -P)
    while not test -f ${file} -a -x ${file}
        test -n "$folder"; or return 1
        set folder (string replace -r '/[^/]*$' '' -- $folder)
    end
    set words[1] ${file}
    printf '%s\\n' $words
end

${fishFunction(`${id}__launched`, `${id}__words`)}

function ${id}__register -a launcher
    complete -c $launcher -n '${id}__words >/dev/null' -fa '(${id}__launched)'
end

# Loads the file that fish would have loaded for this launcher, and turns its completions off on the program's lines.
function ${id}__load -a launcher
    set -l folders $fish_complete_path
    while set -l at (contains -i -- ${ownFolder} $folders)
        set -e folders[1..$at]
    end
    set -l found
    for file in $folders/$launcher.fish
        test -f $file; and set found $file; and break
    end
    if set -q found[1]
        source $found
    else
        # Since version 4.1, fish holds its own files inside itself.
        status get-file completions/$launcher.fish 2>/dev/null | source
    end
    set -l own (complete -c $launcher | string match -v '*${id}__launched*')
    complete -c $launcher -e
    string replace -r '^complete ' "complete -n 'not ${id}__words >/dev/null' " -- $own[-1..1] | source
    ${id}__register $launcher
end

contains -- ${ownFolder} $fish_complete_path; or set -gp fish_complete_path ${ownFolder}
# Fish loads no file for a launcher that is absent, or that has one in a folder which is put before this one.
${LAUNCHERS.map(launcher => `${id}__register ${launcher}`).join('\n')}
`
}

export function fishLauncherFile(name: string, launcher: string): string {
  return `# Tab completion for fish after ${launcher}, written by argdef.\n${functionName(name)}__load ${launcher}\n`
}
