// The one choice of the profiles: what wins for their option among all the sources but the profiles themselves.

import { knownProfiles } from '../../model/config.js'
import type { Reading } from '../../model/config-call.js'
import type { ValueProblem } from '../../model/problem.js'
import type { LoadedConfig, ParseState, ProfileChoice, Slot, Steps } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { wordedError } from '../../text/worded-error.js'
import { isRequired } from '../definitions/results.js'
import { convertInput, defaultSlot } from '../sources/inputs.js'
import { chooseSources } from '../sources/precedence.js'
import { awaitSetter, withResults } from '../values/promises.js'
import { createSlot, FROM_ARGV, problemWith, winningSlot } from '../values/state.js'
import { fillInEarly, optionNamed } from './config-function.js'
import { profileNamesIn } from './profiles.js'

/** `tops` is the config without any profile. */
export function* chooseProfile(
  preview: ParseState,
  tops: LoadedConfig,
  reading: Reading
): Steps<ProfileChoice | undefined> {
  const option = optionNamed(preview, reading.reader.profile)
  if (!option) return undefined
  const withTops = { ...preview, slots: [...preview.slots], config: tops }
  chooseSources(withTops)
  const given = withTops.slots[option.id]
  // A profile that only another option makes necessary is not asked for this early.
  if (!given) yield* fillInEarly(preview, option, isRequired(option))
  const slot = given ?? winningSlot(preview, option.id)
  if (slot) yield* awaitSetter(preview, convertInput(withTops, slot))

  // A function that wraps the reader may have passed it another name.
  const names = reading.profiles ?? namesOf(preview, option, slot)
  const origin =
    reading.profiles && (!given || given.origin.source === 'config')
      ? FROM_ARGV
      : (slot?.origin ?? { source: 'default' })
  const known = knownProfiles([...tops.readings.flatMap(({ layers }) => layers), ...tops.layers])
  const isMissing = (name: string) => !known.includes(name) && !defaultNamesOf(preview, option).includes(name)
  const missing = origin.source === 'default' ? undefined : names.find(isMissing)
  const problem =
    missing === undefined
      ? undefined
      : unknownProfile(preview, given ?? slot ?? createSlot(option, origin), missing, known)
  return { option, names, origin, known, problem }
}

function namesOf(state: ParseState, option: Option, slot: Slot | undefined): string[] {
  return slot?.failed
    ? []
    : profileNamesIn(withResults(state, slot ? slot.value : option.defaultValue, option.shape))
}

function defaultNamesOf(state: ParseState, option: Option): string[] {
  const { defaultText } = option.fields
  const slot = defaultText === undefined ? undefined : defaultSlot(state, option)
  return [...namesOf(state, option, slot), ...profileNamesIn(defaultText)]
}

/** The profiles are the option's choices, so it gets the same report and suggestion as any refused choice. */
function unknownProfile(state: ParseState, slot: Slot, text: string, choices: string[]): ValueProblem {
  const { option, latestToken } = slot
  if (choices.length === 0)
    return problemWith(state, slot, latestToken, {
      kind: 'setterFailed',
      text,
      cause: wordedError('noProfiles')
    })
  const withChoices = { ...option, fields: { ...option.fields, choices, format: String }, choices: new Map() }
  return problemWith(state, { ...slot, option: withChoices }, latestToken, { kind: 'notAChoice', text })
}
