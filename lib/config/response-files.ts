import { readArgv } from '../api/argv.js'
import { holdsSecret } from '../engine/definitions/secrets.js'
import { namesIn, segmentOf } from '../engine/issues/names.js'
import { ParseError } from '../model/errors.js'
import { MAX_RESPONSE_ITEMS } from '../model/limits.js'
import { withReportNotes } from '../model/report-notes.js'
import type { Definition } from '../model/types/definition.js'
import type { Issue } from '../model/types/results.js'
import { lineAt } from '../text/decode.js'
import { fileFault } from '../text/file-fault.js'
import { expandHome } from '../text/home.js'
import { LEFT_OUT, MASK } from '../text/mask.js'
import { defaultMessages } from '../text/messages.js'
import { excerpt } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'
import { readText } from './read-text.js'

/**
 * Replaces each `@file` before any `--` by the lines of that file, one argument on each, without the blank ones.
 * An `@` in a file is plain text, and `@@x` gives `@x`.
 *
 * @param {string[]} [argv] - The arguments. The default is the running script's arguments.
 * @param {object} [options] - With `definitions`, the error about a file does not name one that is a secret positional.
 * @returns {string[]} A new array.
 * @throws A `ParseError` if a file cannot be read, or if the files hold too many arguments.
 */
export function expandResponseFiles(
  argv?: readonly string[],
  { definitions = [] }: { definitions?: readonly Definition[] | undefined } = {}
): string[] {
  const typed = readArgv(argv)
  const expanded: (readonly string[])[] = []
  let hasEnded = false
  let items = 0
  for (const word of typed) {
    let words = [word]
    if (!hasEnded && word.startsWith('@@')) words = [word.slice(1)]
    else if (!hasEnded && word.startsWith('@') && word !== '@') {
      try {
        words = argumentsIn(readText(expandHome(word.slice(1))))
        for (const line of words) items += itemsIn(line)
        if (items > MAX_RESPONSE_ITEMS)
          throw wordedError(messages => messages.tooManyItems({ limit: MAX_RESPONSE_ITEMS }))
      } catch (cause) {
        throw new ParseError([unreadableFile(typed, expanded, definitions, cause)])
      }
    }
    hasEnded ||= words.includes('--')
    expanded.push(words)
  }
  return typed.flatMap((_, at) => expanded[at]!)
}

/** Joining files leaves a byte-order mark, or on Windows a Ctrl-Z, which nobody can see in an argument. */
function argumentsIn(text: string): string[] {
  const stray = text.search(/[\x1a\ufeff]/)
  if (stray < 0) return text.match(/[^\r\n]+/g)?.filter(line => line.trim() !== '') ?? []
  const character = text[stray] === '\x1a' ? 'controlZ' : 'byteOrderMark'
  throw wordedError(messages =>
    messages.strayInFile({ line: lineAt(text, stray), character: messages[character] })
  )
}

/** Each letter of a cluster such as `-abc` costs as much memory as an argument. */
function itemsIn(line: string): number {
  return line[0] === '-' && line[1] !== '-' ? Math.max(1, line.search(/[/=]|$/) - 1) : 1
}

/** `expanded` holds the arguments that came of each word before the one that failed. */
function unreadableFile(
  typed: readonly string[],
  expanded: (readonly string[])[],
  definitions: readonly Definition[],
  cause: unknown
): Issue {
  const index = expanded.length
  const word = typed[index]!
  // An earlier file may end in the option whose value this word is.
  const earlier = expanded.flat()
  const token = segmentOf([...earlier, ...typed.slice(index)], definitions).tokens.find(
    each => each.index === earlier.length
  )
  const followsOption = /^-[^=]+$/.test(earlier.at(-1) ?? '')
  const mark = token?.option && holdsSecret(token.option) ? MASK : followsOption ? LEFT_OUT : undefined
  // The runtime's own message may quote the path.
  const reason = mark ? fileFault(cause).replaceAll(word.slice(1), mark) : fileFault(cause)
  const issue: Issue = {
    code: 'INVALID_VALUE',
    message: defaultMessages.unreadableResponseFile({
      file: mark ?? excerpt(word.slice(1), 500),
      reason: excerpt(reason, 500)
    }),
    ...(!mark && { value: word }),
    index,
    start: 0,
    end: word.length,
    source: 'argv',
    ...(!mark && { cause }),
    ...((cause as NodeJS.ErrnoException).code && { hint: defaultMessages.writeTwoAtSigns })
  }
  const nameEnd = namesIn(typed, [segmentOf(typed, definitions)])
  return withReportNotes(issue, {
    readArgv: () => typed,
    nameEnd,
    mark,
    messages: defaultMessages,
    inFile: undefined
  })
}
