// What is typed, with \t for Tab, and the argv that the program must then receive. ~ is the home directory.

import { LEFT } from '../../support/terminal.js'
import { AWKWARD } from './app.js'

const picked = texts => ['b', ...texts.flatMap(text => ['--pick', text])]
const LETTERED = AWKWARD.filter(text => /^[a-z]/.test(text))
const pickEach = opening => `prog b ${LETTERED.map(text => `--pick ${opening}${text[0]}\t`).join(' ')}`

/** One line for each part of the request and the answer. */
export const CORE = {
  'a command, an option and a choice': ['prog bu\t --mod\t p\t', ['build', '--mode', 'prod']],
  'a value after =': ['prog b --mode=d\t', ['b', '--mode=dev']],
  'a lazy command, after an empty word': ["prog deploy '' \t", ['deploy', '', 'staging']],
  'an option that waits for its attached value': ['prog b --col\tn\t', ['b', '--color=never']],
  'a file': ['prog b --file pl\t', ['b', '--file', 'plain.txt']],
  'a directory, and no file': ['prog b --out my\ts\tnew', ['b', '--out', 'my dir/sub/new']],
  'a value with a command in it': ['prog b --pick d\t', picked(['d$(touch RAN)'])],
  'a value typed past : and =': [
    'prog b --pick h:c\t --pick=i=e\t',
    [...picked(['h:colon:s']), '--pick=i=equal=s']
  ],
  'past stray output': ['prog b --noisy \t', ['b', '--noisy', 'quiet']]
}

export const PATHS = {
  'a file after =': ['prog b --file=pl\t', ['b', '--file=plain.txt']],
  'a file in a cluster': ['prog b -vfpl\t', ['b', '-vfplain.txt']],
  'a file in a directory with spaces': ['prog b --file=my\\ d\ti\t', ['b', '--file=my dir/in side.txt']],
  'a file in an open quote': ['prog b --file "my f\t', ['b', '--file', 'my file.txt']],
  'a file with a command in its name': ['prog b -f od\t', ['b', '-f', "odd $(touch RAN) it's [1].txt"]],
  'the same in double quotes': ['prog b -f "od\t', ['b', '-f', "odd $(touch RAN) it's [1].txt"]],
  'the same in single quotes': ["prog b -f 'od\t", ['b', '-f', "odd $(touch RAN) it's [1].txt"]],
  'the same in a cluster': ['prog b -vfod\t', ['b', "-vfodd $(touch RAN) it's [1].txt"]],
  'a file typed past : and =': ['prog b -f x:y=\t', ['b', '-f', 'x:y=z.txt']],
  'a file in the home directory': ['prog b -f ~/let\tn\t', ['b', '-f', '~/letters/note.txt']]
}

export const WORDS = {
  'after a cluster': ['prog b -vm p\t', ['b', '-vm', 'prod']],
  'within a cluster': ['prog b -vmp\t', ['b', '-vmprod']],
  'the item after a separator': [
    'prog b --tags red,\t --tags=green,r\t',
    ['b', '--tags', 'red,green', '--tags=green,red']
  ],
  'an option in another case': ['prog deploy --FO\t', ['deploy', '--force']],
  'a command with a space': ['prog tw\t --in\t', ['two words', '--inner']],
  'after quoted words': [`prog 'two words' "-v" --in\t`, ['two words', '-v', '--inner']],
  'after a word with a command in it': [
    "prog deploy '$(touch RAN) x' \t",
    ['deploy', '$(touch RAN) x', 'staging']
  ],
  'after another command': ['echo a; prog bu\t', ['build']],
  'in the middle of the line': [
    `prog b --pick é --mode p --more${LEFT.repeat(7)}\t`,
    [...picked(['é']), '--mode', 'prod', '--more']
  ],
  'a program by its relative path': ['./tools/prog bu\t', ['build']],
  'a program in the home directory': ['~/other/prog bu\t', ['build']],
  'awkward values': [pickEach(''), picked(LETTERED)],
  'awkward values in single quotes': [pickEach("'"), picked(LETTERED)],
  'awkward values in double quotes': [pickEach('"'), picked(LETTERED)],
  'a quote that opens after =': ['prog b --pick="a t\t', ['b', '--pick=a two  words']],
  'a quote that opens before the option': ["prog b '--pick=a t\t", ['b', '--pick=a two  words']],
  'a prefix with a percent sign': ["prog b --pick 'l 100%41\t", picked(['l 100%41 $HOME'])],
  'a prefix with a command in it': ["prog b --pick 'd$(touch RAN\t", picked(['d$(touch RAN)'])],
  'a prefix with a backslash in quotes': ["prog b --pick 'j\\b\t", picked(['j\\back\\\\slash'])],
  'a wide prefix': ['prog b --pick m日\t', picked(['m日本語 é ‘x’'])],
  'values that start with a quote': [`prog b --pick "'\t --pick '"\t`, picked(["'opens'", '"opens"'])],
  'a value that starts with a tilde': ["prog b --pick '~t\t", picked(['~tilde'])],
  'such a value from nothing': ['prog b --tilde \t', ['b', '--tilde', '~root']],
  'a value that starts with a hyphen': ['prog b --pick -x\t', picked(['-x.y'])],
  'nothing for a rejection': ['prog b --broken pl\t', ['b', '--broken', 'pl']],
  'nothing for a command that does not load': ['prog unloadable pl\t', ['unloadable', 'pl']]
}

/** What PowerShell spells otherwise, or leaves to its line editor. */
export const UNIX = {
  'with a space after a whole word': [
    'prog bu\t--mod\tp\t-f pl\t-v',
    ['build', '--mode', 'prod', '-f', 'plain.txt', '-v']
  ],
  'escaped prefixes': [
    `prog b --pick a\\ t\t --pick b\\ it\\'\t --pick d\\$\\(\t --pick j\\\\b\t --pick \\~t\t`,
    picked(['a two  words', "b it's", 'd$(touch RAN)', 'j\\back\\\\slash', '~tilde'])
  ],
  'escaped prefixes in double quotes': [
    'prog b --pick "c \\"q\t --pick "d\\$(\t --pick "\\"o\t',
    picked(['c "quoted"', 'd$(touch RAN)', '"opens"'])
  ],
  'before a closing quote': [
    `prog b --pick "a t" -v${LEFT.repeat(4)}\t`,
    [...picked(['a two  words']), '-v']
  ],
  'a file after an escaped head': ['prog b \\--file\\=pl\t', ['b', '--file=plain.txt']],
  'an item after an escaped one': ['prog b --tags=a\\ b,g\t', ['b', '--tags=a b,green']],
  'after an escaped word': ['prog two\\ words --in\t', ['two words', '--inner']],
  'after a variable is set': ['A=1 prog bu\t', ['build']],
  'the start that two values share': ['prog b --twin s\t2\t', ['b', '--twin', 'same start 2']],
  'a directory in the home directory after =': ['prog b --out=~/let\tnew', ['b', '--out=~/letters/new']],
  'a file under a variable': ['prog b -f $HOME/letters/n\t', ['b', '-f', '~/letters/note.txt']]
}

export function expandHome(argv, home) {
  return argv.map(word => word.replace(/^~(?=\/)/, home))
}
