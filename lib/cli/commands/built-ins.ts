// `--help`, `help`, `--version` and `--completion`.

import { compile } from '../../engine/definitions/compile.js'
import { parseSegments } from '../../engine/pipeline.js'
import type { ParseState } from '../../model/state.js'
import { BUILT_IN } from '../../model/table.js'
import { type CompiledCommand, SHELLS, type Shell } from './compile-command.js'
import type { Route } from './route.js'

/** How an installed completion script calls the program. It is spelt as an option, so a program without completion refuses it. */
export const COMPLETION_REQUEST_PREFIX = '--argdef-complete='

export type BuiltInRequest =
  | { readonly kind: 'help' | 'version'; readonly command: CompiledCommand }
  | { readonly kind: 'script'; readonly command: CompiledCommand; readonly shell: Shell }

/** What the line asks for in place of running a command. The first request wins. */
export function findBuiltInRequest({
  segments,
  hasHelpCommand,
  unknownCommand
}: Route): BuiltInRequest | undefined {
  let lastNamed = segments.length - 1
  while (segments[lastNamed]!.isDefault) lastNamed--
  for (let at = 0; at < segments.length; at++) {
    const { command, tokens } = segments[at]!
    for (const { kind, option, text } of tokens) {
      if (option?.id !== BUILT_IN) continue
      if (option.name === 'completion') {
        if (SHELLS.includes(text as Shell)) return { kind: 'script', command, shell: text as Shell }
      } else if (kind === 'option') {
        if (option.name === 'version') return { kind: 'version', command }
        return { kind: 'help', command: segments[Math.max(at, lastNamed)]!.command }
      }
    }
  }
  return hasHelpCommand && !unknownCommand
    ? { kind: 'help', command: segments[lastNamed]!.command }
    : undefined
}

/** A built-in option has no slot, so a `--completion` with a missing or unknown shell is parsed on its own. */
export function parseMisusedBuiltIn({ argv, segments }: Route): Promise<ParseState> | undefined {
  const root = segments[0]!
  const uses = root.tokens.filter(({ option }) => option?.id === BUILT_IN && option.name === 'completion')
  if (uses.length === 0) return undefined
  const table = compile([uses[0]!.option!.fields], { singleDashLong: root.table.settings.singleDashLong })
  const tokens = uses.map(token => ({ ...token, table, option: table.options[0] }))
  return parseSegments({ argv, segments: [{ table, tokens }], listsUses: false })
}
