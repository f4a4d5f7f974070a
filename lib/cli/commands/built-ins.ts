// `--help`, `help`, `--version` and `--completion`.

import { BUILT_IN } from '../../model/table.js'
import type { ScannedToken } from '../../model/token.js'
import type { Topic } from '../types.js'
import { SHELLS, type Shell } from './compile-command.js'
import { type CommandSegment, lastNamedCommand, type Route } from './route.js'
import type { CompiledCommand } from './tree.js'
import { findTopic } from './tree.js'

/** How an installed completion script calls the program. It is spelt as an option, so a program without completion refuses it. */
export const COMPLETION_REQUEST_PREFIX = '--argdef-complete='

export type BuiltInRequest =
  | { readonly kind: 'help' | 'manifest' | 'version'; readonly command: CompiledCommand }
  | { readonly kind: 'script'; readonly command: CompiledCommand; readonly shell: Shell }
  | { readonly kind: 'topic'; readonly command: CompiledCommand; readonly topic: Topic }

/** What the line asks for in place of running a command. The first request wins. A mistyped command asks for nothing. */
export function findBuiltInRequest(route: Route): BuiltInRequest | undefined {
  if (route.unknownCommand) {
    const { parent, token } = route.unknownCommand
    const topic = route.hasHelpCommand ? findTopic(parent, token.text) : undefined
    return topic && { kind: 'topic', command: parent, topic }
  }
  for (const segment of route.segments) {
    const request = segment.tokens.some(isBuiltIn) && requestIn(segment, lastNamedCommand(route))
    if (request) return request
  }
  return route.hasHelpCommand ? { kind: 'help', command: lastNamedCommand(route) } : undefined
}

/** The form that `--show-config` asks for. It needs the line to be parsed, so it is asked about after the other requests. */
export function configRequest({ segments, unknownCommand }: Route): 'table' | 'json' | undefined {
  const tokens = unknownCommand ? [] : segments.flatMap(segment => segment.tokens)
  const at = tokens.findLastIndex(
    token => token.kind === 'option' && isBuiltIn(token) && token.option.name === 'show-config'
  )
  const value = at < 0 ? 'no' : tokens[at]!.valueCount === 0 ? 'yes' : tokens[at + 1]!.text
  return value === 'json' ? value : /^(true|yes|on|1)$/i.test(value) ? 'table' : undefined
}

function isBuiltIn({ option }: ScannedToken): boolean {
  return option?.id === BUILT_IN
}

function requestIn(
  { command, tokens }: CommandSegment,
  lastNamed: CompiledCommand
): BuiltInRequest | undefined {
  // The `h` of `-branch` is no request for help.
  const mistyped = new Set(tokens.filter(({ kind }) => kind === 'unknown').map(({ index }) => index))
  for (const [at, token] of tokens.entries()) {
    if (!isBuiltIn(token) || mistyped.has(token.index)) continue
    const { name } = token.option!
    const value = token.valueCount > 0 ? tokens[at + 1]!.text : undefined
    if (name === 'completion' && SHELLS.includes(value as Shell))
      return { kind: 'script', command, shell: value as Shell }
    if (token.kind !== 'option') continue
    // `--version=2` is meant for some other option.
    if (name === 'version' && /^(true|yes|on)$/i.test(value ?? 'true')) return { kind: 'version', command }
    if (name === 'help')
      return {
        kind: value === 'json' ? 'manifest' : 'help',
        command: command.path.length > lastNamed.path.length ? command : lastNamed
      }
  }
  return undefined
}
