// `loose`: options that have no definition are guessed.
import { setOwn } from '../data.js'
import { keyFor } from '../definitions/define-strict.js'
import { MAX_GUESSED_NAME } from '../limits.js'
import type { Run, Strays, Token, Values } from '../records.js'
import { numberOrText, scalarOrText } from '../text/lossless.js'
import { pastedOption } from '../tokens/typographic-dash.js'
import { spellingAt } from '../tokens/uses.js'
import { report } from './slots.js'

export const GUESS_STRAYS: Strays = {
  option(run, token, next) {
    const { table } = run
    const spelling = spellingAt(token.text, token.start, token.end)
    const typed = spelling.replace(/^--?/, '')
    const negated = token.count === 0 && typed.startsWith('no-') && typed.length > 3
    const name = negated ? typed.slice(3) : typed
    // lodash takes quadratic time over some long words.
    const key = table.settings.camelCase && name.length > MAX_GUESSED_NAME ? '' : keyFor(name, table.settings)
    // A guess must not replace a value that has a definition and a type.
    const isTaken = key === '_' || key === '_unknown' || table.extended!.keys.has(key)
    if (isTaken || key === '' || /^[-=]|\s/.test(name) || pastedOption(table, spelling)) {
      report(run, { code: 'UNKNOWN_OPTION', token })
    } else if (token.count === 0) addGuess(run, key, name, !negated, token)
    else addGuess(run, key, name, scalarOrText(next!.text), next!)
  },
  word(run, token) {
    addGuess(run, '_', '_', run.terminator < 0 ? numberOrText(token.text) : token.text, token)
  }
}

function addGuess(run: Run, key: string, name: string, value: unknown, { index }: Token): void {
  run.guesses ??= new Map()
  if (!run.guesses.get(key)?.push(value)) run.guesses.set(key, [value])
  run.uses?.push({ name, value, index })
}

export function writeGuesses(run: Run, values: Values): void {
  for (const [key, guesses] of run.guesses ?? []) {
    if (key !== '_') setOwn(values, key, combine(guesses))
  }
  values._ = run.guesses?.get('_') ?? []
}

function combine(guesses: unknown[]): unknown {
  if (guesses.length === 1) return guesses[0]
  if (guesses.every(guess => guess === true)) return guesses.length
  return guesses.every(guess => typeof guess === 'boolean') ? guesses.at(-1) : guesses
}
