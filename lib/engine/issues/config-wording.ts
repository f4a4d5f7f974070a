// The sentences about a config, and the place of a problem in its file.

import { type ConfigOrigin, layerNotesOf, type UnknownKey } from '../../model/config.js'
import { optionOf, type Problem } from '../../model/problem.js'
import type { PlaceInFile } from '../../model/report-notes.js'
import type { Option } from '../../model/table.js'
import { endOfName, LEFT_OUT } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, messageOf, show } from '../../text/printable.js'
import { holdsSecret } from '../definitions/secrets.js'
import { configSpellings } from '../definitions/spellings.js'
import type { Secrets } from './secrets.js'
import type { Wording, WordingContext } from './wording-context.js'
import { programText } from './wording-context.js'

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

/** A key may hold a value too, as in `"token=abc"`. Where that may be a secret, only the name is shown. */
export function wordUnknownKey(unknown: UnknownKey, context: WordingContext): Wording {
  const { messages, secrets } = context
  const { origin, unloaded, sections } = unknown
  const key = String(origin.path.at(-1))
  const isClosed = !sections && !!unknown.optionAt(key)
  const end = secrets.mayExist ? endOfName(key) : key.length
  const name = keyOf({ ...origin, path: origin.path.with(-1, key.slice(0, end)) })
  const facts = {
    key: show(end < key.length ? name + LEFT_OUT : name),
    config: nameOfConfig(origin, messages)
  }
  if (unloaded) {
    const reason = programText(messageOf(unloaded.error), context)
    const command = show(unloaded.path.join(' '))
    return { message: messages.uncheckedConfigKey({ ...facts, command, reason }), optionName: name }
  }
  if (sections) {
    const hint = messages.putInSection({ sections: sections.map(show) })
    return { message: messages.misplacedConfigKey(facts), optionName: name, hint }
  }
  return isClosed
    ? { message: messages.notInConfig(facts), optionName: name }
    : { message: messages.unknownConfigKey(facts), optionName: name, hint: keyHint(key, unknown, messages) }
}

/** It suggests a key in the style of the one that was written. */
function keyHint(
  key: string,
  { value, candidates, optionAt }: UnknownKey,
  messages: Messages
): string | undefined {
  const style = key.includes('-') ? 0 : key.includes('_') ? 2 : 1
  const others = candidates().map(name => configSpellings(name)[style]!)
  // It is the name of a command, or the first part of dotted names.
  if (others.includes(key)) return messages.mustHoldObject
  // The name without its `no-` would mean the opposite.
  const negated = /^no(?:[-_]|(?=[A-Z]))(.+)/.exec(key)?.[1]?.replace(/^./, first => first.toLowerCase())
  const option = negated !== undefined && others.includes(negated) ? optionAt(negated) : undefined
  if (option) {
    const isOn = value === false
    const canSwitch = option.item.kind === 'flag' || (option.fields.negatable && !isOn)
    return canSwitch ? messages.didYouMean({ suggestion: `${show(negated)}: ${isOn}` }) : undefined
  }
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

export function placeInFile(problem: Problem, secrets: Secrets): PlaceInFile | undefined {
  const { layer, path } = configOriginOf(problem) ?? {}
  const option = optionOf(problem)
  const place = layer?.locate?.(
    path!,
    'text' in problem || problem.kind === 'roundedNumber' ? 'value' : 'key'
  )
  if (!place) return undefined
  const text = 'text' in problem ? (problem.text ?? '') : ''
  const isSecret = (option && holdsSecret(option)) || secrets.mask(text) !== text
  // Any other value on the line may be a secret under a mistyped key, or that of another command.
  const quote = () => place.quote(isSecret ? 'all' : secrets.mayExist ? 'others' : 'none')
  return { label: layer!.label!, line: place.line, column: place.column, quote }
}
