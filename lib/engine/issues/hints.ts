// Advice for a problem. Only the issues that are shown pay for it.

import type { Problem, ValueProblem } from '../../model/problem.js'
import type { ParseState } from '../../model/state.js'
import type { Option, Table } from '../../model/table.js'
import { BUILT_IN } from '../../model/table.js'
import type { ScannedToken, Segment } from '../../model/token.js'
import { isOneCharacter } from '../../text/characters.js'
import { toArray } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, listed, MOST_LISTED } from '../../text/printable.js'
import { formatChoices, labelOf, withHyphens } from '../definitions/labels.js'
import { isShown } from '../definitions/spellings.js'
import { foldCase } from '../definitions/table.js'
import { shownVariables } from '../definitions/variables.js'
import { abbreviated, visibleSpellings } from '../tokenizer/abbreviations.js'
import { spellingAt } from '../tokenizer/option-words.js'
import { pastedOption } from '../tokenizer/typographic-dash.js'

export function didYouMean(suggestion: string | undefined, messages: Messages): string | undefined {
  return suggestion === undefined ? undefined : messages.didYouMean({ suggestion: excerpt(suggestion) })
}

/** The spelling that an unknown option is nearest to. `word` is the whole argument that it stands in. */
function nearestOption(table: Table, spelling: string, word: string): string | undefined {
  const typed = spelling.replace(/^-+/, '')
  // `-verbose` fails at one of its letters, but is a long option short of a hyphen.
  const whole = isOneCharacter(typed) ? word.split('=', 1)[0]!.replace(/^-+/, '') : typed
  const found = isOneCharacter(whole)
    ? undefined
    : nearest(
        whole,
        visibleSpellings(table).map(entry => entry.spelling)
      )
  if (found !== undefined) return withHyphens(found, table)
  if (!isOneCharacter(typed)) return undefined
  const letter = [typed, typed.toLowerCase(), typed.toUpperCase()].find(
    each => table.short.get(each) && isShown(each, table.short.get(each)!, table)
  )
  return letter && `-${letter}`
}

export function unknownOptionHint(
  table: Table,
  spelling: string,
  word: string,
  messages: Messages
): string | undefined {
  if (/^\S+\s+$/.test(word)) return messages.removeSpace
  // `'--port 80'`, and `'-v -p 80'`, whose space is read as a letter.
  if (/\s/.test(spelling)) return messages.valueIsOwnArgument
  // The name without its `no-` would mean the opposite.
  const negated = table.long.get(foldCase(table, /^--?no-(.+)/.exec(spelling)?.[1] ?? ''))
  if (negated && !negated.fields.hidden) {
    const isFlag = negated.item.kind === 'flag' && negated.id !== BUILT_IN
    return isFlag ? didYouMean(`${labelOf(negated, table)}=false`, messages) : undefined
  }
  const pasted = pastedOption(table, spelling)
  if (!pasted) return didYouMean(nearestOption(table, spelling, word), messages)
  return messages.typographicDash({
    name: messages[pasted.dashName],
    dash: pasted.dash,
    option: excerpt(pasted.meant)
  })
}

/** The options that an ambiguous abbreviation could mean. */
export function candidatesFor(table: Table, spelling: string): string {
  const matches = abbreviated(table, foldCase(table, spelling.replace(/^--?/, '')), MOST_LISTED + 1)
  return listed(matches.map(match => withHyphens(match.spelling, table)))
}

/** The options that a word which names none may have been meant for. */
export function optionsMeantBy(problem: Problem, { argv, table: last }: ParseState): readonly Option[] {
  if (problem.kind !== 'unknownOption' && problem.kind !== 'misplacedOption') return []
  const word = argv[problem.token.index]!
  const spelling = spellingAt(word, problem.token)
  const meant = pastedOption(last, spelling)?.meant ?? nearestOption(last, spelling, word) ?? ''
  const name = foldCase(last, meant.replace(/^-+/, '').split('=', 1)[0]!)
  return toArray(last.long.get(name) ?? last.short.get(name))
}

/** It can be typed as it is shown. */
function withValue(option: string, value: string): string {
  const quote = value.includes("'") ? '"' : /[\s"`$&|;<>()*?\\]/.test(value) ? "'" : ''
  return `${option}=${quote}${excerpt(value)}${quote}`
}

export function missingValueHint(
  { option, table }: ValueProblem,
  next: string | undefined,
  canQuoteNext: boolean,
  messages: Messages
): string | undefined {
  const { attachedOnly } = option.fields
  const label = labelOf(option, table)
  const attached = (value: string) => ({ example: withValue(label, value) })
  const looksLikeOption = next?.startsWith('-')

  if (option.item.kind === 'nested') return messages.writeBrackets({ option: label })
  if (attachedOnly)
    return messages.attachValue(attached(canQuoteNext && !looksLikeOption ? next! : messages.exampleValue))
  if (!looksLikeOption) return choicesHint(option, messages)
  return canQuoteNext
    ? messages.attachNextWord({ word: excerpt(next!), ...attached(next!) })
    : messages.attachHyphenValue(attached(messages.exampleValue))
}

export function missingOptionHint(
  option: Option,
  alternatives: readonly Option[],
  table: Table,
  messages: Messages
): string | undefined {
  const options = alternatives.filter(other => !other.fields.hidden).map(other => labelOf(other, table))
  const variables = shownVariables(option, table)
  const advice = [
    options.length > 0 && messages.orGive({ options }),
    variables.length > 0 && messages.orSet({ variable: listed(variables) }),
    choicesHint(option, messages)
  ]
  return advice.filter(Boolean).join('; ') || undefined
}

/** In `--keep a.md b.md`, the list has taken what may have been meant for a positional. */
export function greedyListHint(
  option: Option,
  segments: readonly Segment[],
  messages: Messages
): string | undefined {
  const { table, tokens } = segments.at(-1)!
  const list = tokens.findLast(
    token =>
      token.kind === 'option' &&
      token.option.greedy &&
      token.valueCount > (token.option.valueIsOptional ? 0 : 1)
  )?.option
  if (!list || !option.fields.positional) return undefined
  const facts = { list: labelOf(list, table), option: labelOf(option, table) }
  const mayTerminate = !table.links.rest && table.settings.endOfOptions !== false
  return mayTerminate ? messages.endTheList(facts) : messages.writeBeforeList(facts)
}

/** `text` is absent for a word that may be a secret. */
export function extraWordHint(
  { index, table }: ScannedToken,
  text: string | undefined,
  argv: readonly string[],
  messages: Messages
): string | undefined {
  const before = argv[index - 1] ?? ''
  const fields = before.startsWith('--')
    ? table.long.get(foldCase(table, before.slice(2)))?.fields
    : undefined
  if (fields?.attachedOnly && text !== undefined) {
    return messages.attachToOption({
      option: excerpt(before),
      example: withValue(excerpt(before), text)
    })
  }
  const { rest } = table.links
  return rest && !rest.fields.hidden
    ? messages.restAfterTerminator({ option: labelOf(rest, table) })
    : undefined
}

function choicesHint(option: Option, messages: Messages): string | undefined {
  const { choices, secret } = option.fields
  return choices && !secret ? messages.listOfChoices({ choices: listed(formatChoices(option)) }) : undefined
}
