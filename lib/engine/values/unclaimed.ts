// The tokens that belong to no definition.

import { MAX_GUESSED_NAME } from '../../model/limits.js'
import type { ParseState } from '../../model/state.js'
import type { ScannedToken } from '../../model/token.js'
import { append } from '../../text/data.js'
import { numberOrText, scalarOrText } from '../../text/lossless.js'
import { keyFor } from '../definitions/spellings.js'
import { foldCase } from '../definitions/table.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { pastedOption } from '../tokenizer/typographic-dash.js'
import { report } from './state.js'

export function takeUnclaimed(state: ParseState, token: ScannedToken, next: ScannedToken | undefined): void {
  const { kind } = token
  if (kind === 'unknown') takeUnknownOption(state, token, next)
  else if (kind === 'extra') takeExtraWord(state, token)
  else if (kind === 'ambiguous') report(state, { kind: 'ambiguousOption', token })
  else if (kind === 'unparsed') state.unknown.push(token.text)
  else if (kind === 'terminator' && state.terminator < 0) state.terminator = token.index
}

function takeUnknownOption(state: ParseState, token: ScannedToken, next: ScannedToken | undefined): void {
  const { onUnknown } = token.table
  if (onUnknown === 'collect') state.unknown.push(token.text)
  else if (onUnknown === 'guess' && guessOption(state, token, next)) return
  else if (isOptionOfSubcommand(state, token))
    report(state, { kind: 'misplacedOption', token, path: state.command!.path })
  else report(state, { kind: 'unknownOption', token })
}

/** `app --force push`, where `push` has the option. */
function isOptionOfSubcommand({ table }: ParseState, token: ScannedToken): boolean {
  if (token.table === table) return false
  const spelling = foldCase(table, spellingAt(token.text, token).replace(/^--?/, ''))
  const option = table.long.get(spelling) ?? table.short.get(spelling)
  return !!option && !option.fields.hidden
}

function takeExtraWord(state: ParseState, token: ScannedToken): void {
  const { text, table } = token
  if (table.onUnknown === 'report') reportExtraWord(state, token)
  else if (table.onUnknown === 'guess')
    addGuess(state, '_', '_', state.terminator < 0 ? numberOrText(text) : text, token)
  else {
    // The next parser must not read the words after `--` as options either.
    if (state.terminator >= 0 && !state.afterTerminator) {
      state.unknown.push('--')
      state.afterTerminator = 'collected'
    }
    state.unknown.push(text)
  }
}

/** pnpm and others pass a `--` on, as in `ship -- show 7 --json`. That is one mistake, however many words follow. */
function reportExtraWord(state: ParseState, token: ScannedToken): void {
  if (state.afterTerminator === 'blamed') return
  if (state.terminator >= 0 && !state.afterTerminator) {
    const words = state.argv.slice(state.terminator + 1)
    const isMeantOtherwise = (word: string) =>
      /^--?[a-z]/i.test(word) || !!state.command?.subcommands.has(foldCase(token.table, word))
    state.afterTerminator = words.some(isMeantOtherwise) ? 'blamed' : 'reported'
  }
  report(state, {
    kind: state.afterTerminator === 'blamed' ? 'argumentAfterTerminator' : 'unexpectedArgument',
    token
  })
}

/** Under `loose`, an option with no definition gets a name and a value from its spelling. Returns false if it cannot. */
function guessOption(state: ParseState, token: ScannedToken, next: ScannedToken | undefined): boolean {
  const { table, valueCount } = token
  const spelling = spellingAt(token.text, token)
  const typed = spelling.replace(/^--?/, '')
  const value = valueCount === 0 ? true : scalarOrText(next!.text)
  const isNegated = typeof value === 'boolean' && typed.startsWith('no-') && typed.length > 3
  const name = isNegated ? typed.slice(3) : typed
  // lodash takes quadratic time over some long words.
  const key = table.settings.camelCase && name.length > MAX_GUESSED_NAME ? '' : keyFor(name, table.settings)
  // A guess must not replace a value that has a definition and a type.
  const isTaken = key === '_' || key === '_unknown' || table.links.keys.has(key)
  if (isTaken || key === '' || /^[-=]|\s/.test(name) || pastedOption(table, spelling)) return false
  addGuess(state, key, name, isNegated ? !value : value, valueCount === 0 ? token : next!)
  return true
}

function addGuess(
  state: ParseState,
  key: string,
  name: string,
  value: unknown,
  { index }: ScannedToken
): void {
  state.guesses ??= new Map()
  append(state.guesses, key, value)
  state.uses?.push({ name, value, index })
}
