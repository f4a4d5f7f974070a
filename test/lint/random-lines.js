// Random words, and random ways to write them in a shell.

const CHARACTERS = [...'abz09 \t\n\'"\\$`#;&|()[]*?!~=-,>%é日😀']

const QUOTINGS = [
  text => `'${text.replaceAll("'", "'\\''")}'`,
  text => `"${text.replace(/["\\$`]/g, '\\$&')}"`,
  text => `$'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`,
  text => text.replace(/[^\w\n]/gu, '\\$&').replaceAll('\n', "'\n'") || "''"
]

const GAPS = [' ', ' ', '\t', ' \\\n  ', ' 2>/dev/null ', ' </dev/null ']
const ENDS = ['', ' # it\'s "done', ' | cat', ' && true', '; true', ' 2>&1', ' <<END\nship no\nEND']

/** A line that calls `ship` with `words`. */
export function randomLine({ list, pick }) {
  const pieces = list(4, () => ['', ...list(2, () => list(4, () => pick(CHARACTERS)).join(''))])
  const written = pieces.map(word => word.map(piece => pick(QUOTINGS)(piece)).join(''))
  return {
    words: pieces.map(word => word.join('')),
    line: `ship${written.map(word => pick(GAPS) + word).join('')}${pick(ENDS)}`
  }
}
