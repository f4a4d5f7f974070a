import { BAD_COMMAND_LINE, type CommandAlias, type LazyCommand } from '../cli/add-on.js'
import { defaultMessages } from '../text/messages.js'
import { show } from '../text/printable.js'
import { wordedError } from '../text/worded-error.js'

/** One piece of a word: a quoted text, an escaped character or plain text. */
const PIECE = /'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"|\\(.|$)|([^ \t\n'"\\]+)|[ \t\n]+|(["'])/gs

/** The libraries for this differ from `sh` in what a backslash escapes, and read `$'…'`. */
function wordsOf(text: string): string[] {
  const words: (string | undefined)[] = [undefined]
  for (const [, single, double, escaped, plain, unclosed] of text.matchAll(PIECE)) {
    if (unclosed) throw new SyntaxError('a quote is never closed')
    // A backslash joins two lines.
    if (escaped === '\n') continue
    const piece =
      single ?? double?.replace(/\\(?:\n|(["$`\\]))/g, '$1') ?? plain ?? (escaped === '' ? '\\' : escaped)
    words.push(piece === undefined ? undefined : (words.pop() ?? '') + piece)
  }
  return words.filter(word => word !== undefined)
}

/**
 * Makes entries for `findCommands` of texts such as `{ co: 'pr checkout --force' }`. Each text is split at spaces, with the
 * quotes and backslashes of `sh`. Nothing in it is expanded or run.
 *
 * @param {object} [aliases] - The texts by the alias's name.
 * @returns {object[]} An entry for each, in the group "Aliases".
 */
export function aliasCommands(
  aliases?: { readonly [name: string]: string | undefined } | null
): (CommandAlias | LazyCommand)[] {
  const group = defaultMessages.aliasesHeading
  return Object.entries(aliases ?? {}).flatMap(([name, text]): CommandAlias | LazyCommand | never[] => {
    try {
      return text === undefined ? [] : { name, expandsTo: wordsOf(text), group }
    } catch {
      // Only using it fails, so that one bad text does not take the other aliases with it.
      const error = wordedError(messages => messages.aliasUnreadable({ alias: show(name) }))
      return { name, group, load: () => Promise.reject(Object.assign(error, { exitCode: BAD_COMMAND_LINE })) }
    }
  })
}
