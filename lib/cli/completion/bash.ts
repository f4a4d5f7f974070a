// For bash 3.2 and later, with or without the bash-completion package. It reads the line itself, since
// COMP_WORDS is cut at `=` and `:` and keeps its quotes.
import { ANSWER_START, REQUEST } from './protocol.js'
import { quoteForSh } from './quoting.js'

export function bashScript(name: string, id: string): string {
  const program = quoteForSh(name)

  return (
    `# Completion for bash, by argdef.
` +
    // Splits $line into $words and the unfinished $word, without their quotes. Nothing is expanded or run.
    // Readline replaces what follows $cut: an open $quote, or else the last of COMP_WORDBREAKS. $kept is the word up to there.
    `${id}__split() {
	local at char next open= begun= depth=0 ticks=0 breaks=' ' from=0 held=
	for ((at = 0; at <= \${#line}; at++)); do
		char=\${line:at:1} next=\${line:at+1:1}
		[[ $breaks || $open$char == @ && \${COMP_WORDBREAKS-} == *@* ]] && cut=$at kept=$word nested=$((depth + ticks))
		breaks=
		case $open:$char in :[\\'\\"\\\\@] | :);; :*) [[ " \${COMP_WORDBREAKS-=:}" == *"$char"* ]] && breaks=1;; esac
		case $open:$char in
			:\\\\) [[ $next == $'\\n' ]] || word+=$next; ((++at));;
			\\":\\\\) case $next in '' | [\\$\\\`\\"\\\\]) word+=$next; ((++at));; *) word+=$char;; esac;;
			:\\' | :\\") open=$char begun=1 from=$((at + 1)) held=$word;;
			\\':\\' | \\":\\") open=;;
			:\\() word+=$char depth=$((depth + 1));;
			:\\)) word+=$char depth=$((depth - 1));;
			:\\\`) word+=$char ticks=$((1 - ticks));;
			:' ' | :$'\\t' | :$'\\n' | :\\< | :\\>)
				if ((depth > 0 || ticks)); then word+=$char; continue; fi
				[[ $word$char == [0-9\\&][\\<\\>] ]] && word=
				if [[ $word$begun ]]; then
					[[ $target ]] || words+=("$word")
					word= begun= target=
				fi
				[[ $char == [\\<\\>] ]] && target=1;;
			*) word+=$char;;
		esac
	done
	[[ $open ]] && cut=$from kept=$held quote=$open
}
` +
    // Sets $line to the line up to the cursor. COMP_POINT counts characters, but in some versions of bash it counts bytes.
    `${id}__line() {
	local last=\${1:- } bytes
	line=\${COMP_LINE:0:COMP_POINT}
	${id}__bytes
	((COMP_POINT > \${#COMP_LINE} || BASH_VERSINFO * 100 + BASH_VERSINFO[1] < 403)) ||
		[[ $line != *"$last" && $bytes == *"$last" ]] && line=$bytes
}
${id}__bytes() {
	local LC_ALL=C
	bytes=\${COMP_LINE:0:COMP_POINT}
}
` +
    // Expands the alias in $words, and drops what comes before the program, so that no `sudo` or `npx` is run.
    // `eval` reads only the quotes that `alias` has written. `__nearest` exists after `install --launchers`.
    `${id}__alias() {
	local line word= cut kept quote nested seen= at rest typed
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
}
` +
    // Sets $quoted to $1 as it must be typed after the open $quote.
    // Readline takes a quote at the start for the one that is already there.
    `${id}__quote() {
	local rest=$1 lead char special
	case $quote in
		\\') bad="[']";;
		\\") bad='["$\`\\\\!]';;
		*) bad='[][ "$\`\\\\!'\\''#&()*;<>?^{|}~]';;
	esac
	quoted=
	while [[ $rest == *$bad* ]]; do
		lead=\${rest%%$bad*}
		char=\${rest:\${#lead}:1} rest=\${rest:\${#lead}+1}
		case $quote$char in
			\\'\\' | \\"!) quoted+=$lead$quote\\\\$char$quote;;
			*) quoted+=$lead\\\\$char;;
		esac
	done
	quoted+=$rest$quote
	[[ $quoted == "$quote"* ]] && quoted=$quote$quoted
}
` +
    // Prints the paths that start with $1, as lines of an answer. It runs in a subshell.
    `${id}__paths() {
	start=$1
	set +f; shopt -s nullglob; shopt -u failglob nocaseglob
	[[ $start == '~/'* ]] && start=$HOME\${start:1}
	for path in "$start"*; do
		text=$1\${path:\${#start}}
		if [[ $path == *[[:cntrl:]]* ]]; then continue
		elif [[ -d $path ]]; then printf 'part\\t%s/\\n' "$text"
		elif [[ $paths == file ]]; then printf 'word\\t%s\\n' "$text"
		fi
	done
}
` +
    // - Within $(...) the word is not text, so nothing is offered.
    // - Bash completes a path itself if that is all that readline would replace. Bash 3 has no compopt.
    // - A COMP_TYPE of 63 is the Tab that only lists.
    // - The space after a whole word is part of the reply, since after sudo the nospace option comes back.
    `${id}() {
	local line word= kept= quote= target= head= paths= found= last= nested=0 cut=0 kind= text tip quoted
	local -a words=() ask=() shown=()
	COMPREPLY=()
	${id}__line "\${2-}"
	${id}__split
	((nested > 0)) && return 0
	if [[ $target ]]; then
		paths=file
	else
		words+=("$word")
		alias -- "\${1-}" &>/dev/null && ${id}__alias
		[[ $words == '~/'* || $words == '$HOME/'* ]] && words=$HOME/\${words#*/}
		for text in "\${words[@]:1}"; do ask+=(":\${text//\\%/%25}"); done
		while IFS= read -r text; do
			case $kind:$text in
				in:${ANSWER_START} | :${ANSWER_START}) head= paths= found= kind=in;;
				in:end) kind=;;
				in:head$'\\t'*) head=\${text:5};;
				in:word$'\\t'* | in:part$'\\t'*) found+=$text$'\\n';;
				in:file | in:directory) paths=$text;;
			esac
		done <<<"$("$words" ${REQUEST} "\${ask[@]}" 2>/dev/null </dev/null)"
	fi
	if [[ $paths ]]; then
		[[ $paths == file ]] && kind=default || kind=dirnames
		[[ -z $found && $kept == "$head" ]] && compopt +o nospace -o "$kind" 2>/dev/null && return 0
		found+=$(${id}__paths "\${word:\${#head}}")
	fi
	while IFS=$'\\t' read -r kind text tip; do
		[[ $text ]] || continue
		last=$kind
		shown+=("$text\${tip:+  -- $tip}")
		text=$head$text
		${id}__quote "\${text:\${#kept}}"
		[[ $paths && \${line:cut} == '~/'* && $quoted == '\\~/'* ]] && quoted=\${quoted:1}
		COMPREPLY+=("$quoted")
	done <<<"$found"
	if ((\${#COMPREPLY[@]} > 1)); then
		[[ \${COMP_TYPE-} == 63 ]] && COMPREPLY=("\${shown[@]}")
	elif [[ $last == word ]]; then
		if [[ $quote ]]; then compopt +o nospace 2>/dev/null; else COMPREPLY[0]+=' '; fi
	fi
	return 0
}
` +
    `complete -o nospace -F ${id} -- ${program}
`
  )
}
