// For bash 3.2 and later, with or without the bash-completion package. It reads the line itself, since
// COMP_WORDS is cut at `=` and `:` and keeps its quotes.

import { quoteForSh } from '../../text/shell-quoting.js'
import { ANSWER_START, REQUEST } from './protocol.js'

export function bashScript(name: string, id: string): string {
  const program = quoteForSh(name)

  // Splits $line into $words and the unfinished $word, without their quotes. Only $NAME and ${NAME} are expanded, and nothing is run.
  // Readline replaces what follows $cut: an open $quote, or else the last of COMP_WORDBREAKS. $kept is the word up to there.
  const split = `${id}__split() {
  local at char next open='' started='' depth=0 ticks=0 breaks=' ' opened=0 inside=''
  for ((at = 0; at <= \${#line}; at++)); do
    char=\${line:at:1} next=\${line:at+1:1}
    if [[ $breaks || $open$char == @ && \${COMP_WORDBREAKS-} == *@* ]]; then cut=$at kept=$word nested=$((depth + ticks)); fi
    breaks=''
    case $open:$char in :[\\'\\"\\\\@] | :) ;; :*) [[ " \${COMP_WORDBREAKS-=:}" == *"$char"* ]] && breaks=1 ;; esac
    case $open:$char in
      :\\\\) [[ $next == $'\\n' ]] || word+=$next; at=$((at + 1)) ;;
      \\":\\\\) case $next in '' | [\\$\\\`\\"\\\\]) word+=$next at=$((at + 1)) ;; *) word+=$char ;; esac ;;
      :\\' | :\\") open=$char started=1 opened=$((at + 1)) inside=$word ;;
      \\':\\' | \\":\\") open='' ;;
      :\\$ | \\":\\$) ${id}__variable ;;
      :\\() word+=$char depth=$((depth + 1)) ;;
      :\\)) word+=$char depth=$((depth - 1)) ;;
      :\\\`) word+=$char ticks=$((1 - ticks)) ;;
      :' ' | :$'\\t' | :$'\\n' | :\\< | :\\>)
        if ((depth > 0 || ticks)); then word+=$char; continue; fi
        case $word$char in [0-9\\&][\\<\\>]) word='' ;; esac
        if [[ $word$started ]]; then
          [[ $redirected ]] || words+=("$word")
          word='' started='' redirected=''
        fi
        case $char in [\\<\\>]) redirected=1 ;; esac ;;
      *) word+=$char ;;
    esac
  done
  if [[ $open ]]; then cut=$opened kept=$inside quote=$open; fi
}`

  // Adds the value of the variable at $at to $word. Outside quotes, a space in it starts a new word.
  // A name that reaches the cursor is unfinished, which sets $naming.
  const variable = `${id}__variable() {
  local _name='^[$]([{][A-Za-z_][A-Za-z0-9_]*[}]|[A-Za-z_][A-Za-z0-9_]*)' _part
  local -a _parts=()
  [[ \${line:at} =~ $_name ]] || { word+=$char; return; }
  at=$((at + \${#BASH_REMATCH} - 1)) _name=\${BASH_REMATCH[1]//[\\{\\}]/}
  [[ \${line:at+1} || $BASH_REMATCH == *\\} ]] || naming=1
  if [[ $open ]]; then word+=\${!_name-}; return; fi
  IFS=$' \\t\\n' read -rd '' -a _parts <<<"\${!_name-}"
  word+=\${_parts[0]-}
  for _part in "\${_parts[@]:1}"; do words+=("$word") word=$_part; done
}`

  // Sets $line to the line up to the cursor. COMP_POINT counts characters, but in some versions of bash it counts bytes.
  const line = `${id}__line() {
  local last=$1 bytes
  line=\${COMP_LINE:0:COMP_POINT}
  ${id}__bytes
  [[ $line == "$bytes" ]] && return
  if ((COMP_POINT > \${#COMP_LINE} || BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then line=$bytes
  elif [[ $line != *"\${last:- }" && $bytes == *"\${last:- }" ]]; then line=$bytes
  fi
}
${id}__bytes() {
  local LC_ALL=C
  bytes=\${COMP_LINE:0:COMP_POINT}
}`

  // Expands the alias in $words, and drops what comes before the program, so that no `sudo` or `npx` is run.
  // `eval` reads only the quotes that `alias` has written. `__nearest` exists after `install --launchers`.
  const alias = `${id}__alias() {
  local line word='' cut kept quote nested seen='' at rest typed
  typed=("\${words[@]:1}")
  while [[ $seen != *" $words "* ]] && line=$(alias -- "$words" 2>/dev/null); do
    seen+=" $words " rest=("\${words[@]:1}") words=()
    eval "line=\${line#*=}' '"
    ${id}__split
    words+=("\${rest[@]}")
  done
  for ((at = 0; at < \${#words[@]} - \${#typed[@]}; at++)); do
    [[ \${words[at]##*/} == ${program} ]] || continue
    declare -F ${id}__nearest >/dev/null && line=$(${id}__nearest "$words") && words[at]=$line
    words=("\${words[@]:at}")
    return
  done
  [[ $words == */* ]] || words=(${program} "\${typed[@]}")
}`

  // Sets $quoted to $1 as it must be typed after the open $quote.
  // Readline takes a quote at the start for the one that is already there.
  const quote = `${id}__quote() {
  local rest=$1 plain char special
  case $quote in
    \\') special="[']" ;;
    \\") special='["$\`\\\\!]' ;;
    *) special='[][ "$\`\\\\!'\\''#&()*;<>?^{|}~]' ;;
  esac
  quoted=''
  while [[ $rest == *$special* ]]; do
    plain=\${rest%%$special*}
    char=\${rest:\${#plain}:1} rest=\${rest:\${#plain}+1}
    case $quote$char in
      \\'\\' | \\"!) quoted+=$plain$quote\\\\$char$quote ;;
      *) quoted+=$plain\\\\$char ;;
    esac
  done
  quoted+=$rest$quote
  if [[ $quote && $quoted == "$quote"* ]]; then quoted=$quote$quoted; fi
}`

  // Prints the paths that start with $1, as lines of an answer. It runs in a subshell.
  const paths = `${id}__paths() {
  local start=$1 path
  set +f; shopt -s nullglob; shopt -u failglob nocaseglob
  [[ $start == '~/'* ]] && start=$HOME\${start:1}
  for path in "$start"*; do
    if [[ $path == *[[:cntrl:]]* ]]; then continue
    elif [[ -d $path ]]; then printf 'part\\t%s/\\n' "$1\${path:\${#start}}"
    elif [[ $paths == file ]]; then printf 'word\\t%s\\n' "$1\${path:\${#start}}"
    fi
  done
}`

  // - Within $(...) the word is not text, so nothing is offered.
  // - Bash completes a path itself if that is all that readline would replace. Bash 3 has no compopt.
  // - A COMP_TYPE of 63 is the Tab that only lists.
  // - The space after a whole word is part of the reply, since after sudo the nospace option comes back.
  const main = `${id}() {
  local line word='' kept='' quote='' redirected='' head='' paths='' found=''
  local nested=0 cut=0 naming='' program answer kind text description quoted
  local -a words=() request=() shown=()
  COMPREPLY=()
  ${id}__line "\${2-}"
  ${id}__split
  ((nested > 0)) && return 0
  [[ $naming ]] && { compopt -o bashdefault 2>/dev/null; return 0; }
  if [[ $redirected ]]; then
    paths=file
  else
    words+=("$word")
    alias -- "\${1-}" &>/dev/null && ${id}__alias
    program=$words
    [[ $program == '~/'* ]] && program=$HOME/\${program#*/}
    for text in "\${words[@]:1}"; do request+=(":\${text//\\%/%25}"); done
    answer=$("$program" ${REQUEST} "\${request[@]}" 2>/dev/null </dev/null)
    [[ $answer == *$'\\n'${ANSWER_START}$'\\n'* ]] || return 0
    while IFS= read -r text; do
      case $text in
        ${ANSWER_START}) head='' paths='' found='' kind=inside ;;
        end) kind='' ;;
      esac
      case \${kind-}:$text in
        inside:head$'\\t'*) head=\${text:5} ;;
        inside:word$'\\t'* | inside:part$'\\t'*) found+=$text$'\\n' ;;
        inside:file | inside:directory) paths=$text ;;
      esac
    done <<<"$answer"
  fi
  if [[ $paths ]]; then
    if [[ $paths == file ]]; then kind=default; else kind=dirnames; fi
    [[ -z $found && $kept == "$head" ]] && compopt +o nospace -o "$kind" 2>/dev/null && return 0
    found+=$(${id}__paths "\${word:\${#head}}")
  fi
  local last=''
  while IFS=$'\\t' read -r kind text description; do
    [[ $text ]] || continue
    last=$kind
    shown+=("$text\${description:+  -- $description}")
    text=$head$text
    ${id}__quote "\${text:\${#kept}}"
    [[ $paths && \${line:cut} == '~/'* && $quoted == '\\~/'* ]] && quoted=\${quoted:1}
    COMPREPLY+=("$quoted")
  done <<<"$found"
  if ((\${#COMPREPLY[@]} > 1)); then
    if [[ \${COMP_TYPE-} == 63 ]]; then COMPREPLY=("\${shown[@]}"); fi
  elif [[ $last == word ]]; then
    if [[ $quote ]]; then compopt +o nospace 2>/dev/null; else COMPREPLY[0]+=' '; fi
  fi
  return 0
}`

  return `# Tab completion for bash, written by argdef.
${split}
${variable}
${line}
${alias}
${quote}
${paths}
${main}
complete -o nospace -F ${id} -- ${program}
`
}
