// The object under `profiles.NAME` in a file is a layer of its own, which follows the rest of that file.

import { fillInEarly } from '../engine/config/config-function.js'
import { readLayers } from '../engine/config/layers.js'
import { isRequired } from '../engine/definitions/results.js'
import { convertInput, defaultSlot } from '../engine/sources/inputs.js'
import { chooseSources } from '../engine/sources/precedence.js'
import { awaitSetter, withResults } from '../engine/values/promises.js'
import { problemWith, winningSlot } from '../engine/values/state.js'
import { type ConfigPath, type LayerNotes, layerNotesOf, withLayerNotes } from '../model/config.js'
import { configCallOf } from '../model/config-call.js'
import type { Problem } from '../model/problem.js'
import type { LoadedConfig, ParseState, Slot, Steps } from '../model/state.js'
import type { Option } from '../model/table.js'
import { isPlainObject, type Values } from '../text/data.js'
import { jsonNotesOf } from '../text/json-notes.js'
import { excerpt, show, toText } from '../text/printable.js'
import { type Phrase, wordedError } from '../text/worded-error.js'
import { valueOfOption } from './config-option.js'
import { unreadable } from './load-layer.js'

/**
 * The layers of the files, each followed by that of its profile. The name is the one that can be known here, for
 * a caller that reads the layers itself. A parse then settles it from all its sources.
 */
export function withProfile(files: object[], optionName: string, values: object, defaults: object): object[] {
  const layers = files.map(withoutProfiles)
  const nameIn = (holder: object) => valueOfOption(holder, optionName, false)
  const given = [values, ...layers.toReversed()].map(nameIn).find(name => name != null)
  const call = configCallOf(values)
  if (call) call.settle = (state, loaded) => settle(state, loaded, optionName, layers)
  else checkNames(namesIn(given), [...namesOfProfiles(layers), ...namesIn(nameIn(defaults))], optionName)
  return insertProfiles(layers, namesIn(given ?? nameIn(defaults)))
}

function checkNames(names: string[], known: string[], option: string): void {
  const missing = names.find(name => !known.includes(name))
  if (missing === undefined) return
  throw wordedError(messages => {
    const choices = excerpt(known.join(', '), 200)
    const reason = known.length > 0 ? messages.expectedChoice({ choices }) : messages.noProfiles
    return messages.invalidValue({ value: show(missing), option, reason })
  })
}

function namesOfProfiles(layers: object[]): Set<string> {
  return new Set(layers.flatMap(layer => [...(layerNotesOf(layer).profiles?.keys() ?? [])]))
}

function withoutProfiles(layer: object): object {
  const notes = layerNotesOf(layer)
  const { profiles: holder, ...rest } = layer as Values
  const profiles = new Map<string, object>()
  const notAnObject = (path: ConfigPath) => {
    const reason = wordedError(messages => messages.keyNotAnObject({ key: show(path.join('.')) }))
    return unreadable(notes as Required<LayerNotes>, reason, placeOf(notes, path))
  }
  if (holder != null && !isPlainObject(holder)) throw notAnObject(['profiles'])
  for (const [name, values] of Object.entries(holder ?? {})) {
    const path = ['profiles', name]
    // A profile with nothing in it is `null` in YAML.
    const profile = isPlainObject(values ?? {})
      ? withLayerNotes({ ...(values as Values) }, { ...notes, searched: [], path })
      : withLayerNotes({}, { path, fault: notAnObject(path) })
    profiles.set(name, profile)
  }
  const repeated = [
    ...(jsonNotesOf(layer)?.repeatedKeys.has('profiles') ? [['profiles']] : []),
    ...Array.from(jsonNotesOf(holder)?.repeatedKeys ?? [], name => ['profiles', name])
  ]
  return withLayerNotes(rest, { ...notes, profiles, repeated })
}

function placeOf({ locate }: LayerNotes, path: ConfigPath): LayerNotes {
  return { locate: () => locate?.(path, 'key') }
}

/** A list names several profiles, of which the later wins. An empty name and `--no-profile` name none. */
function namesIn(value: unknown): string[] {
  return [value]
    .flat()
    .filter(name => name != null && name !== false && name !== '')
    .map(toText)
}

function insertProfiles(layers: object[], names: string[]): object[] {
  return layers.flatMap(layer => [
    layer,
    ...names.flatMap(name => layerNotesOf(layer).profiles?.get(name) ?? [])
  ])
}

function* settle(
  state: ParseState,
  first: LoadedConfig,
  optionName: string,
  files: object[]
): Steps<LoadedConfig> {
  const option = state.table.options.find(({ name, key }) => name === optionName || key === optionName)
  if (!option) return first
  const layers = first.layers.filter(({ origin }) => !origin.layer.path).map(({ values }) => values)
  const slot = yield* slotOf(state, option, layers)
  const names = slot?.failed ? [] : namesOf(state, option, slot)
  const loaded = { ...readLayers(state, insertProfiles(layers, names)), fileOptions: first.fileOptions }
  loaded.problems.push(...first.problems.filter(({ kind }) => kind === 'configNotAnObject'))

  const known = namesOfProfiles([...files, ...layers])
  const isMissing = (name: string) => !known.has(name) && !defaultNamesOf(state, option).includes(name)
  const missing = slot?.origin.source === 'default' ? undefined : names.find(isMissing)
  if (slot && missing !== undefined) loaded.problems.push(unknownProfile(state, slot, missing, [...known]))

  for (const { origin } of loaded.entries.get(option.id) ?? []) {
    const { layer, path } = origin
    if (!layer.path) continue
    const phrase: Phrase = messages =>
      messages.profileInProfile({ key: show(path.join('.')), config: layer.label! })
    const cause = withLayerNotes(wordedError(phrase), { ...layer, ...placeOf(layer, path) })
    loaded.problems.push({ kind: 'configFailed', cause })
  }
  for (const layer of layers.map(layerNotesOf))
    for (const path of layer.repeated ?? [])
      loaded.warnings.push({
        kind: 'repeatedConfigKey',
        optionName: undefined,
        origin: { source: 'config', layer, path }
      })
  return loaded
}

/** What wins for the option among all the sources but the profiles. */
function* slotOf(state: ParseState, option: Option, layers: object[]): Steps<Slot | undefined> {
  const { slots } = state
  const before = [...slots]
  state.config = readLayers(state, layers)
  chooseSources(state)
  const given = slots[option.id]
  // A profile may change what wins for the other options.
  state.config = undefined
  Object.assign(slots, before)
  if (!given) yield* fillInEarly(state, isRequired(option) ? option : withoutPrompt(option))
  const slot = given ?? winningSlot(state, option.id)
  if (slot) yield* awaitSetter(state, convertInput(state, slot))
  return slot
}

/** A profile that only another option makes necessary is not asked for this early. */
function withoutPrompt(option: Option): Option {
  return { ...option, fields: { ...option.fields, prompt: false } }
}

function textDefault(state: ParseState, option: Option): Slot | undefined {
  return option.fields.defaultText === undefined ? undefined : defaultSlot(state, option)
}

function namesOf(state: ParseState, option: Option, slot: Slot | undefined): string[] {
  return namesIn(withResults(state, slot ? slot.value : option.defaultValue, option.shape))
}

function defaultNamesOf(state: ParseState, option: Option): string[] {
  return [...namesOf(state, option, textDefault(state, option)), ...namesIn(option.fields.defaultText)]
}

/** The profiles are the option's choices, so it gets the same report and suggestion as any refused choice. */
function unknownProfile(state: ParseState, slot: Slot, text: string, choices: string[]): Problem {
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
