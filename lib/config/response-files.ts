import { readArgv } from '../api/argv.js'
import { ParseError } from '../model/errors.js'
import { fileFault } from '../text/decode.js'
import { expandHome } from '../text/home.js'
import { defaultMessages } from '../text/messages.js'
import { excerpt } from '../text/printable.js'
import { readText } from './read-text.js'

/**
 * Replaces each `@file` before any `--` by the lines of that file, one argument on each, without the empty ones.
 * An `@` in a file is plain text, and `@@x` gives `@x`.
 *
 * @param {string[]} [argv] - The arguments. The default is the running script's arguments.
 * @returns {string[]} A new array.
 * @throws A `ParseError` if a file cannot be read.
 */
export function expandResponseFiles(argv?: readonly string[]): string[] {
  let hasEnded = false
  return readArgv(argv).flatMap((word, index) => {
    const isPlain = hasEnded || !word.startsWith('@') || word === '@'
    const words = isPlain ? [word] : word.startsWith('@@') ? [word.slice(1)] : linesOf(word, index)
    hasEnded ||= words.includes('--')
    return words
  })
}

function linesOf(word: string, index: number): string[] {
  const path = word.slice(1)
  try {
    return readText(expandHome(path)).match(/[^\r\n]+/g) ?? []
  } catch (cause) {
    const message = defaultMessages.unreadableResponseFile({
      file: excerpt(path, 500),
      reason: excerpt(fileFault(cause), 500)
    })
    throw new ParseError([
      {
        code: 'INVALID_VALUE',
        message,
        value: word,
        index,
        start: 0,
        end: word.length,
        source: 'argv',
        cause
      }
    ])
  }
}
