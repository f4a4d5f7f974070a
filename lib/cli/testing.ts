// argdef/testing

import { readArgv } from '../api/argv.js'
import type { Settings } from '../model/types/definition.js'
import type { Messages } from '../text/messages.js'
import { printable, show } from '../text/printable.js'
import { compileRoot } from './commands/compile-command.js'
import { execute } from './execute.js'
import { type Host, watch } from './host.js'
import { type EndingSignal, SIGNAL_CODES } from './process/signals.js'
import { endWithoutClosing, streamsOf } from './process/streams.js'
import { promptLine } from './prompts/prompt-line.js'
import type { Command, Input, Output, Question, Signal } from './types.js'

export interface InvokeOptions {
  /** The default is `{}`. */
  env?: Settings['env']
  /** What the context's `stdin` gives. */
  stdin?: string | undefined
  /** Aborting it acts as SIGINT does. */
  signal?: Signal | undefined
  /** The answers to prompts, in order. With a list, even an empty one, the program has a terminal to ask on. */
  answers?: readonly string[] | undefined
}

export interface InvokeResult {
  code: number
  stdout: string
  stderr: string
}

/**
 * Runs a program in a test, and collects what it writes to the context's streams. It leaves the process as it was.
 *
 * @param {Command} app - The root command.
 * @param {string[]} [argv] - The words after the program's name.
 * @param {object} [options] - `env`, `stdin`, `signal` and `answers`.
 * @returns {Promise<object>} `{ code, stdout, stderr }`
 * @throws Rejects with a `DefinitionError` for a bad command, bad definitions or bad middleware.
 */
export async function invoke(
  app: Command,
  argv: readonly string[] = [],
  options: InvokeOptions = {}
): Promise<InvokeResult> {
  const { env = {}, stdin = '', signal, answers } = options
  if (!Array.isArray(argv)) throw new TypeError(`The arguments must be an array of words, not ${show(argv)}`)
  const root = compileRoot(app, env)
  const [stdout, stderr] = [collector(), collector()]
  const left = answers && [...answers]
  let onSignal: ((signal: EndingSignal) => void) | undefined
  let releaseExitCode: (() => number) | undefined
  const host: Host = {
    streams: streamsOf({ stdout: stdout.stream, stderr: stderr.stream }),
    env,
    stdin: inputOf(stdin),
    ownStreams: [],
    answers: () => left && (question => answerFrom(left, question, stderr.stream, root.messages)),
    listen(listener) {
      onSignal = listener
      return () => {
        onSignal = undefined
      }
    },
    watch: (...wait) => watch(host, root.messages, ...wait),
    stalls: [],
    fail() {},
    stayAlive: () => () => {},
    receiveSignals: async () => {},
    endBy: async name => SIGNAL_CODES[name],
    watchExitCode() {
      // Once SIGINT has ended the program, no handler starts.
      signal?.throwIfAborted()
      releaseExitCode = borrowExitCode()
      return releaseExitCode
    }
  }
  let interrupt = () => {}
  try {
    const code = await new Promise<number>((resolve, reject) => {
      host.fail = () => resolve(1)
      interrupt = () => (onSignal ? onSignal('SIGINT') : resolve(SIGNAL_CODES.SIGINT))
      signal?.addEventListener('abort', interrupt)
      if (signal?.aborted) interrupt()
      else execute(root, readArgv(argv), host).then(resolve, reject)
    })
    return { code: code || (host.stalls.length > 0 ? 1 : 0), stdout: stdout.text(), stderr: stderr.text() }
  } finally {
    signal?.removeEventListener('abort', interrupt)
    releaseExitCode?.()
  }
}

/** It prints what a terminal would show. */
function answerFrom(
  answers: string[],
  question: Question,
  stderr: Output,
  messages: Messages
): string | undefined {
  const answer = answers.shift()
  stderr.write(
    `${promptLine(question, messages).join('')}${question.secret ? '' : printable(String(answer ?? ''))}\n`
  )
  return answer
}

function inputOf(text: string): Input {
  const { Readable } = process.getBuiltinModule('node:stream')
  return Readable.from(text === '' ? [] : [Buffer.from(text)], { objectMode: false }) as Input
}

/** A real stream, so that a handler can pipe to it. Like stdout, it stays open after that. */
function collector(): { stream: Output; text(): string } {
  const { Writable } = process.getBuiltinModule('node:stream')
  const chunks: Buffer[] = []
  const stream = new Writable({
    emitClose: false,
    write(chunk, _encoding, done) {
      chunks.push(Buffer.from(chunk))
      done()
    }
  })
  return {
    stream: Object.assign(stream, { end: endWithoutClosing(stream, chunk => stream.write(chunk)) }),
    text: () => Buffer.concat(chunks).toString()
  }
}

let borrowers = 0
let ownExitCode: typeof process.exitCode

/** A handler may set `process.exitCode`. The first of overlapping calls saves the test's own, and the last puts it back. */
function borrowExitCode(): () => number {
  if (borrowers++ === 0) {
    ownExitCode = process.exitCode
    if (ownExitCode) process.exitCode = 0
  }
  let code: number | undefined
  return () => {
    if (code !== undefined) return code
    code = Number(process.exitCode ?? 0)
    const restored = --borrowers === 0 ? ownExitCode : 0
    // Bun ignores an `undefined`, so the code is cleared first.
    if (code !== 0) process.exitCode = 0
    if (borrowers === 0) process.exitCode = restored
    return code
  }
}
