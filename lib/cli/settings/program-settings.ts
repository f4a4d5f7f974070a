// A program's settings as the config command sees them. They come from the program's own `config`, by the code that a run uses.

import { placesIn } from '../../engine/config/places.js'
import { type Resolution, resolve } from '../../engine/config/resolve.js'
import { configSecrets } from '../../engine/issues/config-secrets.js'
import { wordUnknownKey } from '../../engine/issues/config-wording.js'
import { toIssues } from '../../engine/issues/issues.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import type { Wording, WordingContext } from '../../engine/issues/wording-context.js'
import { type Layer, layerOf, originIn, withItsProfiles } from '../../model/config.js'
import { type CallContext, type Reading, readerOf } from '../../model/config-call.js'
import type { Keys, Place, Section } from '../../model/key-tree.js'
import type { CommandFacts, ParseState, ProfileChoice } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import type { LineSoFar } from '../../model/types/definition.js'
import { startsWith } from '../../text/data.js'
import type { Messages } from '../../text/messages.js'
import { declaredSecrets } from '../commands/declared-secrets.js'
import { keyTreeOf } from '../commands/keys/key-tree.js'
import { LoadedCommands } from '../commands/keys/loaded-commands.js'
import { parseSoFar } from '../commands/parse-so-far.js'
import type { Route } from '../commands/route.js'
import { internalsOf } from '../commands/standalone.js'
import { type CompiledCommand, commandsOnPath, ownCommandOf } from '../commands/tree.js'
import { badCommandLine } from '../process/exit-codes.js'
import type { Context } from '../types.js'
import { type Masks, masksFor } from './masks.js'
import { factsOf, type OptionFacts } from './option-facts.js'
import { type StoreRequest, storedValue } from './stored-value.js'

type ConfigFunction = (values: object, defaults: object, context: CallContext) => unknown

export interface ProgramSettings {
  /** The key tree of all the commands that read the files. */
  readonly top: Section
  /** Reads the files as this section's command would. With `changed`, they are read as they will be, and an empty profile on the line is not heeded. */
  read(section: Section, changed?: { readonly file: string; readonly text: string }): Promise<Settings>
}

export interface Settings {
  readonly top: Section
  readonly messages: Messages
  readonly reading: Reading
  /** The files and the profiles in use, the weakest first. */
  readonly layers: readonly Layer[]
  readonly profile: ProfileChoice | undefined
  resolve(layers: readonly Layer[]): Resolution
  placesIn(layers: readonly Layer[]): Place[]
  factsOf(option: Option): OptionFacts
  masks(): Masks
  /** Whether a file has a secret, in any of its profiles. */
  holdsSecret(file: Layer): boolean
  /** The value in the form that a file has for it. It throws if the key's option would refuse it. */
  storedValue(request: StoreRequest): Promise<unknown>
  /** What a run would say of a key that has no option, and of a broken file. */
  wordUnknownKey(keys: Keys, key: string, typed: string): Wording
  wordFault(fault: unknown): string
  /** And of a profile that no file has. */
  wordMissingProfile(): Wording | undefined
}

/** Lazy commands are loaded, since any of them may have a key or a secret. */
export async function openSettings(files: object, from: Context | LineSoFar): Promise<ProgramSettings> {
  const { route, host } = internalsOf(from)
  const parent = ownCommandOf(route.command)
  const loaded = new LoadedCommands(parent)
  await loaded.load([[]])
  const readers = loaded.all.filter(command => command === parent || readsFiles(command, parent, files))
  const { top, commandOf } = keyTreeOf([...new Set(readers.flatMap(commandsOnPath))], parent)
  const secrets = declaredSecrets(loaded.all)
  const facts = { stopsAfterLoading: true, findSecrets: () => secrets, ...(host && { watch: host.watch }) }
  return {
    top,
    async read(section, changed) {
      if (changed) route.texts.set(changed.file, changed.text)
      const command = commandOf.get(section)
      const reader = command && startsWith(command.path, parent.path) ? command : parent
      const state = await loadFiles(
        changed ? withoutEmptyProfile(route, files) : route,
        reader,
        files as ConfigFunction,
        facts
      )
      return settingsOf(state, { top, files, secrets, loaded, messages: route.command.messages })
    }
  }
}

/** A function that is not `configFiles`' own may pass these files on. */
function readsFiles({ table }: CompiledCommand, parent: CompiledCommand, files: object): boolean {
  const { config } = table.settings
  return (
    config === parent.table.settings.config ||
    (config != null && (readerOf(config) ?? readerOf(files))!.name === readerOf(files)!.name)
  )
}

/** `--profile ''` says where to write. The user's next command will not have it. */
function withoutEmptyProfile(route: Route, files: object): Route {
  const segments = route.segments.map(segment => {
    const own = segment.tokens.filter(
      ({ option }) => option && [option.name, option.key].includes(readerOf(files)!.profile!)
    )
    const namesNone = own.every(({ kind, text }) => kind === 'option' || kind === 'negation' || text === '')
    return namesNone ? { ...segment, tokens: segment.tokens.filter(token => !own.includes(token)) } : segment
  })
  return { ...route, segments }
}

/** The program's function may choose the files in its own way. If it does not hand their layers on, they are read without it. */
function loadFiles(
  route: Route,
  command: CompiledCommand,
  files: ConfigFunction,
  facts: Partial<CommandFacts>
): Promise<ParseState> {
  const { config: own } = command.table.settings
  const config: ConfigFunction = async (values, defaults, context) => {
    const given = await Promise.resolve(own)
      .then(each => (typeof each === 'function' ? (each as ConfigFunction)(values, defaults, context) : []))
      .catch(() => [])
    const layers = readingOf(context.call!.readings, files)?.layers
    if (!layers) return files(values, defaults, context)
    return [given].flat().some(each => layers.includes(layerOf(each)))
      ? given
      : layers.map(layer => layer.values)
  }
  const table = {
    ...command.table,
    settings: { ...command.table.settings, config }
  } as CompiledCommand['table']
  return parseSoFar(route, { ...command, table }, facts)
}

function readingOf(readings: readonly Reading[], files: object): Reading | undefined {
  return readings.findLast(({ reader }) => reader.name === readerOf(files)!.name)
}

interface Program {
  readonly top: Section
  readonly files: object
  readonly secrets: readonly Option[]
  readonly loaded: LoadedCommands
  readonly messages: Messages
}

function settingsOf(state: ParseState, { top, files, secrets, loaded, messages }: Program): Settings {
  const { readings, layers, profile, problems } = state.config!
  const reading = readingOf(readings, files)
  const wordFault = (cause: unknown) => toIssues(state, [{ kind: 'configFailed', cause }])[0]!.message
  if (!reading) throw badCommandLine(toIssues(state, problems)[0]!.message)
  const own = reading.layers.flatMap(withItsProfiles)
  const ownSet = new Set(own)
  const context = (): WordingContext => ({ state, messages, secrets: findSecrets(state), nameEnd: () => 0 })
  return {
    factsOf: option => factsOf(option, state),
    top,
    messages,
    reading,
    layers: layers.filter(layer => ownSet.has(layer)),
    profile,
    resolve: each => resolve(each, top),
    placesIn: each => placesIn(each, top),
    masks: () => masksFor(state, secrets, placesIn(own, top)),
    holdsSecret(file) {
      const { isSecret } = configSecrets(secrets)
      return placesIn(withItsProfiles(file), top).some(
        place => place.kind !== 'object' && place.value != null && isSecret(place)
      )
    },
    storedValue: request => storedValue(context(), request),
    wordUnknownKey(keys, key, typed) {
      const unloaded = loaded.failureBelow(keys.section.path)
      return wordUnknownKey(
        { keys, key, value: undefined, origin: originIn({ values: {} }, [typed]), unloaded },
        context()
      )
    },
    wordFault,
    wordMissingProfile: () => profile?.problem && toIssues(state, [profile.problem])[0]
  }
}
