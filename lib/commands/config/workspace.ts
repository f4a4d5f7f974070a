// What every subcommand starts from: the program's keys, the files with what they hold, and the profile.

import { parseSoFar } from '../../cli/commands/parse-so-far.js'
import type { Route } from '../../cli/commands/route.js'
import { type CompiledCommand, ownCommandOf } from '../../cli/commands/tree.js'
import { addConfigValue } from '../../engine/config/values.js'
import { awaitsDefault, computeDefault } from '../../engine/output/computed.js'
import { convertInput, defaultSlot } from '../../engine/sources/inputs.js'
import { awaitSetter, withResults } from '../../engine/values/promises.js'
import { createSlot } from '../../engine/values/state.js'
import { awaitSteps } from '../../engine/values/steps.js'
import { configOptionsOf } from '../../model/config-call.js'
import { type ConfigFile, type FoundFiles, fileFinderOf } from '../../model/file-finder.js'
import type { CommandFacts, ParseState, Slot } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { getOwn, isPlainObject, setOwn, type Values } from '../../text/data.js'
import { digitsOf } from '../../text/json-notes.js'
import type { Messages } from '../../text/messages.js'
import { toText } from '../../text/printable.js'
import { placesIn } from './places.js'
import { type Program, readProgram, type Scope } from './scopes.js'

export interface LoadedFile {
  readonly file: ConfigFile
  /** A file that cannot be read has none, and a `fault`. */
  readonly values: Values
  readonly fault?: unknown
}

export interface Profile {
  readonly name: string
  /** What gave the name. */
  readonly source: Slot['origin']['source']
  /** Whether a file has it, or need not have it. */
  readonly isKnown: boolean
}

export interface Workspace extends Program {
  readonly messages: Messages
  /** The parse of the command that lists `config`, with no config. */
  readonly state: ParseState
  readonly found: FoundFiles
  /** The weakest first. */
  readonly loaded: LoadedFile[]
  readonly hasProfiles: boolean
  readonly profile: Profile | undefined
  /** The names of the options that choose the file and the profile. */
  readonly chooser: { readonly file: string | undefined; readonly profile: string | undefined }
  /** Whether `--project` was given. */
  readonly isProject: boolean
}

export async function openWorkspace(
  files: object,
  route: Route,
  isProject: boolean,
  watch?: CommandFacts['watch']
): Promise<Workspace> {
  const parent = ownCommandOf(route.command)
  const program = await readProgram(parent, files)
  const { state, values, defaults } = await parseWithoutConfig(route, parent, watch)
  const [fileOption, profileOption] = configOptionsOf(files).map(wanted =>
    state.table.options.find(({ name, key }) => name === wanted || key === wanted)
  )
  if (fileOption && awaitsDefault(state, fileOption))
    setOwn(defaults, fileOption.key, await defaultOf(state, fileOption))
  const found = fileFinderOf(files)!(values, defaults)
  const loaded: LoadedFile[] = []
  for (const file of found.read) loaded.push(await loadFile(file))
  const [fileName, profileName] = configOptionsOf(files)
  const hasProfiles = profileName !== undefined
  if (hasProfiles) program.top.sections.delete('profiles')
  return {
    ...program,
    messages: route.command.messages,
    state,
    found,
    loaded,
    hasProfiles,
    profile: profileOption && (await profileInUse(state, profileOption, loaded, program.top)),
    chooser: { file: fileOption?.name ?? fileName, profile: profileOption?.name ?? profileName },
    isProject
  }
}

/** It also gives the arguments that the program's `config` function would have got. */
async function parseWithoutConfig(route: Route, command: CompiledCommand, watch?: CommandFacts['watch']) {
  let [values, defaults]: [Values, Values] = [{}, {}]
  const config = (...given: [Values, Values]) => {
    ;[values, defaults] = given
    return []
  }
  const table = { ...command.table, settings: { ...command.table.settings, config } }
  const state = await parseSoFar(route, { ...command, table }, watch)
  return { state, values, defaults }
}

async function loadFile(file: ConfigFile): Promise<LoadedFile> {
  try {
    return { file, values: (await file.load()) as Values }
  } catch (fault) {
    return { file, values: {}, fault }
  }
}

export function profileNames(loaded: readonly LoadedFile[]): string[] {
  const holders = loaded.map(({ values }) => getOwn(values, 'profiles')).filter(isPlainObject)
  return [...new Set(holders.flatMap(Object.keys))]
}

/** A default that no file has is no profile, so the first `set` of a new user goes to the top of the file. */
async function profileInUse(
  state: ParseState,
  option: Option,
  loaded: LoadedFile[],
  top: Scope
): Promise<Profile | undefined> {
  const slot = state.slots[option.id] ?? slotFromFiles(option, loaded, top)
  const hasPlainDefault = !option.fields.computeDefault
  const byDefault = slot && !hasPlainDefault ? undefined : nameIn(await defaultOf(state, option))
  const name = slot ? nameIn(await resultOf(state, slot)) : byDefault
  if (name === undefined) return undefined
  const exists = profileNames(loaded).includes(name)
  if (!slot && !exists) return undefined
  return { name, source: slot?.origin.source ?? 'default', isKnown: exists || name === byDefault }
}

function slotFromFiles(option: Option, loaded: LoadedFile[], top: Scope): Slot | undefined {
  const place = loaded
    .flatMap(({ values }) => placesIn(values, top, [], 'profiles'))
    .findLast(
      ({ owners, isInSection, value }) =>
        value != null && !isInSection && owners.some(owner => owner.option.name === option.name)
    )
  if (!place) return undefined
  const { value, holder, path } = place
  const origin = { source: 'config', layer: {}, path } as const
  const entry = { value, digits: digitsOf(holder, path.at(-1)!), origin, place: 0, hasFormerKey: false }
  return createSlot(option, origin, undefined, { ...entry, addTo: addConfigValue })
}

async function defaultOf(state: ParseState, option: Option): Promise<unknown> {
  if (option.fields.computeDefault) return resultOf(state, await awaitSteps(computeDefault(state, option)))
  return option.fields.defaultText === undefined
    ? option.defaultValue
    : resultOf(state, defaultSlot(state, option))
}

async function resultOf(state: ParseState, slot: Slot): Promise<unknown> {
  await awaitSteps(awaitSetter(state, convertInput(state, slot)))
  return slot.failed ? undefined : withResults(state, slot.value, slot.option.shape)
}

/** Of a list of profiles, the last is the strongest. */
function nameIn(value: unknown): string | undefined {
  const name = [value].flat().at(-1)
  return name == null || name === false || name === '' ? undefined : toText(name)
}
