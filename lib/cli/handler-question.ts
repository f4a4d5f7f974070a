// Puts a question of a running handler to the prompt of required options.

import { compile } from '../engine/definitions/compile.js'
import { createState } from '../engine/values/state.js'
import type { Slot } from '../model/state.js'
import type { Definition } from '../model/types/definition.js'
import { CANCELLED } from './cancelled.js'
import type { RunInternals } from './commands/standalone.js'
import { answersFor, prompt } from './prompts/index.js'

/** The last question of each run. There is one terminal, so the next waits for it. */
const openQuestions = new WeakMap<RunInternals, Promise<unknown>>()

/** It gives nothing if nobody answers. Ctrl-C ends the run as it would anywhere in the handler. */
export function answerTo(internals: RunInternals, definition: Definition): Promise<Slot | undefined> {
  const next = () => promptFor(internals, definition)
  const answer = (openQuestions.get(internals) ?? Promise.resolve()).then(next, next)
  openQuestions.set(internals, answer)
  return answer
}

async function promptFor(
  { route, state, host, interruption }: RunInternals,
  definition: Definition
): Promise<Slot | undefined> {
  if (interruption.reason) throw interruption.reason
  const answers = await answersFor(route, state, host)
  if (!answers) return undefined
  const { messages, env } = state.table.settings
  const table = compile([{ ...definition, required: true }], { messages, env })
  const option = table.options[0]!
  // A flag cannot be defined as a positional, but no message may call it an option.
  Object.assign(option.fields, { positional: true })
  state.secrets ??= []
  const request = { argv: [], segments: [{ table, tokens: [] }], listsUses: false, resolved: state.resolved }
  const asking = { ...createState({ ...request, command: state.command! }), secrets: state.secrets }
  const stop = new AbortController()
  interruption.onAbort = () => stop.abort()
  try {
    await prompt(asking, option, route, answers, host, stop.signal)
  } catch (error) {
    if (error !== CANCELLED) throw error
    if (!interruption.reason) interruption.receive('SIGINT')
    throw interruption.reason
  }
  return asking.slots[0]
}
