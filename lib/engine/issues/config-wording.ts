// The sentences about a config, and the place of a problem in its file.
import { type ConfigOrigin, type Echo, layerNotesOf, type UnknownKey } from '../../model/config.js'
import { optionOf, type Problem } from '../../model/problem.js'
import type { Option } from '../../model/table.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, show } from '../../text/printable.js'
import { configSpellings } from '../sources/config-keys.js'
import { holdsSecret } from './secret-words.js'
import type { Secrets } from './secrets.js'

const LONGEST_PATH = 500

export function nameOfConfig({ layer: { label } }: ConfigOrigin, messages: Messages): string {
  return label === undefined ? messages.theConfig : excerpt(label, LONGEST_PATH)
}

/** `deploy.port`, without the indexes of arrays. */
export function keyOf({ path }: ConfigOrigin): string {
  return path.filter(part => typeof part === 'string').join('.')
}

/** The facts that most sentences about a config take. */
export function keyAndConfig(origin: ConfigOrigin, messages: Messages): { key: string; config: string } {
  return { key: show(keyOf(origin)), config: nameOfConfig(origin, messages) }
}

/** The config's name, with the key if that is not simply the option's name. */
export function configOriginText(origin: ConfigOrigin, { name }: Option, messages: Messages): string {
  return keyOf(origin) === name
    ? nameOfConfig(origin, messages)
    : messages.keyInConfig(keyAndConfig(origin, messages))
}

/** It suggests a key in the style of the one that was written. */
export function configKeyHint({ origin, candidates }: UnknownKey, messages: Messages): string | undefined {
  const key = String(origin.path.at(-1))
  const style = key.includes('-') ? 0 : key.includes('_') ? 2 : 1
  const others = candidates().map(name => configSpellings(name)[style]!)
  // It is the name of a command, or the first part of dotted names.
  if (others.includes(key)) return messages.mustHoldObject
  const found = nearest(key, others)
  return found === undefined ? undefined : messages.didYouMean({ suggestion: show(found) })
}

export function expectedInConfig({ shape, item }: Option, messages: Messages): Messages['commandLineOnly'] {
  switch (shape.kind) {
    case 'nested':
      return messages.commandLineOnly
    case 'list':
    case 'tuple':
      return item.kind === 'nested' ? messages.commandLineOnly : messages.configExpectedArray
    case 'map':
      return messages.configExpectedObject
    case 'flag':
    case 'count':
    case 'single':
      return messages.configExpectedScalar
  }
}

/** The file, and the place in it if that is known. A problem with a file as a whole has no key. */
export function configOriginOf(problem: Problem): ConfigOrigin | undefined {
  if (problem.kind === 'configFailed')
    return { source: 'config', layer: layerNotesOf(problem.cause), path: [] }
  if (problem.kind === 'configPassedOver') return { source: 'config', layer: problem.file, path: [] }
  return 'origin' in problem && problem.origin.source === 'config' ? problem.origin : undefined
}

export interface PlaceInFile {
  readonly label: string
  readonly line: number
  readonly column: number
  /** A function, so that inspecting an issue shows nothing of the file. */
  quote(): Echo | undefined
}

export function placeInFile(problem: Problem, secrets: Secrets): PlaceInFile | undefined {
  const { layer, path } = configOriginOf(problem) ?? {}
  const option = optionOf(problem)
  const place = layer?.locate?.(path!, 'text' in problem ? 'value' : 'key')
  if (!place) return undefined
  const text = 'text' in problem ? (problem.text ?? '') : ''
  const isSecret = (option && holdsSecret(option)) || secrets.mask(text) !== text
  // Any other value on the line may be a secret under a mistyped key, or that of another command.
  const quote = () => place.quote(isSecret ? 'all' : secrets.mayExist() ? 'others' : 'none')
  return { label: layer!.label!, line: place.line, column: place.column, quote }
}
