// The sentences about a config, and the place of a problem in its file.

import { type ConfigOrigin, layerOf, originIn } from '../../model/config.js'
import { shownKeysOf, shownSectionsOf, type Unloaded } from '../../model/key-tree.js'
import { optionOf, type Problem, type UnknownKey, type ValueProblem } from '../../model/problem.js'
import type { PlaceInFile } from '../../model/report-notes.js'
import type { Option } from '../../model/table.js'
import { endOfName, LEFT_OUT } from '../../text/mask.js'
import type { Messages } from '../../text/messages.js'
import { nearest } from '../../text/nearest.js'
import { excerpt, listed, MOST_LISTED, messageOf, printable, show } from '../../text/printable.js'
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

/** A key may hold a value too, as in `"token=abc"`, so only its name is shown. */
export function wordUnknownKey(unknown: UnknownKey, context: WordingContext): Wording {
  const { messages } = context
  const { keys, key, origin, unloaded } = unknown
  const end = endOfName(key)
  const optionName = keyOf(origin).slice(0, end - key.length || undefined)
  const facts = {
    key: show(end < key.length ? optionName + LEFT_OUT : optionName),
    config: nameOfConfig(origin, messages)
  }
  const refusers = keys.refusers.get(key) ?? []
  const sections = refusers
    .filter(({ option }) => option.fields.config !== false)
    .map(({ section }) => keyIn(origin, section.path))
  if (sections.length > 0) {
    const hint = messages.putInSection({ sections: sections.slice(0, MOST_LISTED).map(show) })
    return { message: messages.misplacedConfigKey(facts), optionName, hint }
  }
  if (refusers.length > 0) return { message: messages.notInConfig(facts), optionName }
  if (unloaded)
    return { message: messages.uncheckedConfigKey({ ...facts, ...failureOf(unloaded, context) }), optionName }
  return { message: messages.unknownConfigKey(facts), optionName, hint: keyHint(key, unknown, messages) }
}

/** The key of a path from the top of a layer, as its file would have it. */
function keyIn({ layer: { profile } }: ConfigOrigin, path: readonly string[]): string {
  return [...(profile === undefined ? [] : ['profiles', profile]), ...path].join('.')
}

function failureOf({ path, error }: Unloaded, context: WordingContext): { command: string; reason: string } {
  return { command: show(path.join(' ')), reason: programText(messageOf(error), context) }
}

export function wordAmbiguity(
  problem: ValueProblem & { kind: 'ambiguousSetting' },
  context: WordingContext
): Wording {
  const { messages } = context
  const { option, origin, path, rivals, unloaded } = problem
  const setting =
    origin.source === 'config'
      ? messages.keyInConfig(keyAndConfig(origin, messages))
      : excerpt((origin as { variable: string }).variable, LONGEST_PATH)
  const commands = listed([path, ...rivals].map(each => show(each.join(' '))))
  const message =
    rivals.length > 0
      ? messages.ambiguousSetting({ setting, commands })
      : messages.uncheckedSetting({ setting, ...failureOf(unloaded!, context) })
  const command = show(path.join(' '))
  if (origin.source === 'config') {
    const written = JSON.stringify(printable(keyIn(origin, [...path, option.name])))
    const section = JSON.stringify(printable(keyIn(origin, path)))
    return { message, hint: messages.moveKeyFor({ command, key: written, section }) }
  }
  const variable = printable(option.fields.longVariable!)
  return { message, hint: variable === setting ? undefined : messages.setVariableFor({ command, variable }) }
}

/** It suggests a key in the style of the one that was written. */
function keyHint(key: string, { value, keys }: UnknownKey, messages: Messages): string | undefined {
  const style = key.includes('-') ? 0 : key.includes('_') ? 2 : 1
  const others = [...shownKeysOf(keys), ...shownSectionsOf(keys).keys()].map(
    name => configSpellings(name)[style]!
  )
  // It is the name of a command, or the first part of dotted names.
  if (others.includes(key)) return messages.mustHoldObject
  // The name without its `no-` would mean the opposite.
  const negated = /^no(?:[-_]|(?=[A-Z]))(.+)/.exec(key)?.[1]?.replace(/^./, first => first.toLowerCase())
  const option =
    negated !== undefined && others.includes(negated) ? keys.owners.get(negated)?.[0]?.option : undefined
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
  if (problem.kind === 'configFailed') return originIn(layerOf(problem.cause))
  if (problem.kind === 'configPassedOver') return originIn({ ...problem.file, values: {} })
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
  const quote = () => place.quote(isSecret)
  return { label: layer!.label!, line: place.line, column: place.column, quote }
}
