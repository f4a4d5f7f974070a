// Hands the rest of the line and the terminal to another program, and ends as that did.

import type { ChildProcess, StdioOptions } from 'node:child_process'
import { spawn } from 'cross-spawn'
import { BAD_COMMAND_LINE, type Context, runOf } from '../../cli/add-on.js'
import { printable } from '../../text/printable.js'

export async function runProgram(file: string, context: Context): Promise<void> {
  const run = runOf(context)
  const { messages, ownStreams } = run
  const cannotStart = (reason: string, exitCode: number) =>
    Object.assign(new Error(messages.cannotStart({ file: printable(file), reason })), { exitCode })
  const words = run.words()
  if (isUnsafeForBatchFile(file, words)) throw cannotStart(messages.unsafeForBatchFile, BAD_COMMAND_LINE)

  const ownsProcess = ownStreams.includes('stdin')
  const variables = run.variables()
  const streams = STREAMS.map(name => (ownStreams.includes(name) ? 'inherit' : 'pipe'))
  const stdio: StdioOptions = [...streams, ...namedDescriptors([...words, ...Object.values(variables)])]
  let child: ChildProcess | undefined
  // After `child.kill`, Deno would report a death by that signal, whatever the program did.
  const forward = (signal: NodeJS.Signals) =>
    child && (child.exitCode ?? child.signalCode) === null && process.kill(child.pid!, signal)
  // Before it starts, so that no signal ends this process alone.
  const stopForwarding = ownsProcess ? forwardSignals(forward) : run.listen(forward)
  const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
    // Some failures are thrown at once, and others come as an event.
    child = spawn(file, words, { env: { ...context.env, ...variables }, stdio })
    child.on('close', (...ending) => resolve(ending)).on('error', reject)
    if (child.stdin) context.stdin.pipe(child.stdin.on('error', () => {}))
    for (const name of ['stdout', 'stderr'] as const)
      child[name]?.setEncoding('utf8').on('data', text => context[name].write(text))
  })
    .catch(({ code, message }: NodeJS.ErrnoException) => {
      throw cannotStart(
        code === 'EACCES' ? messages.notExecutable : (code ?? message),
        code === 'ENOENT' ? NOT_FOUND : NOT_EXECUTABLE
      )
    })
    .finally(stopForwarding)
  process.exitCode = code ?? 128 + process.getBuiltinModule('node:os').constants.signals[signal!]
  // Node would start its debugger at SIGUSR1, so there the exit code must do.
  if (signal && ownsProcess && signal !== 'SIGUSR1') run.raise(signal, process.exitCode as number)
}

const STREAMS = ['stdin', 'stdout', 'stderr'] as const

/** The exit codes of a shell. */
const NOT_EXECUTABLE = 126
const NOT_FOUND = 127

/** The descriptors from 3 on, of which it gets those that an argument names, as `<(…)` does. */
function namedDescriptors(words: string[]): (number | 'ignore')[] {
  const { fstatSync } = process.getBuiltinModule('node:fs')
  const numbers = words
    .flatMap(word => word.match(/(?<=\/(?:dev|proc\/self)\/fd\/)\d{1,4}(?!\d)/g) ?? [])
    .map(Number)
  const open = new Set(numbers.filter(number => succeeds(() => fstatSync(number))))
  return Array.from({ length: Math.max(2, ...open) - 2 }, (_, at) => (open.has(at + 3) ? at + 3 : 'ignore'))
}

function succeeds(work: () => unknown): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

/**
 * Only cmd.exe runs a batch file. cross-spawn escapes the words for it, but a line break would end them, and after a
 * quote the file's own `%*` would obey the operators.
 */
function isUnsafeForBatchFile(file: string, words: string[]): boolean {
  const text = words.join('')
  const isBatchFile = process.platform === 'win32' && /\.(bat|cmd)$/i.test(file)
  return isBatchFile && (/[\r\n]/.test(text) || (text.includes('"') && /[&|<>^()]/.test(text)))
}

/** This process outlives each signal, as often as it comes. A terminal sends Ctrl-C and Ctrl-\ to the other program itself. */
function forwardSignals(forward: (signal: NodeJS.Signals) => void): () => void {
  const { isatty } = process.getBuiltinModule('node:tty')
  const { closeSync, openSync } = process.getBuiltinModule('node:fs')
  const isWindows = process.platform === 'win32'
  // The terminal sends them even if all three streams lead elsewhere.
  const hasTerminal =
    isWindows || [0, 1, 2].some(isatty) || succeeds(() => closeSync(openSync('/dev/tty', 'r')))
  const signals: NodeJS.Signals[] = isWindows
    ? ['SIGINT', 'SIGBREAK']
    : ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP']
  const listeners = signals.map(signal => {
    const isFromKeys = hasTerminal && signal !== 'SIGTERM' && signal !== 'SIGHUP'
    return [signal, () => isFromKeys || forward(signal)] as const
  })
  for (const [signal, listener] of listeners) process.on(signal, listener)
  return () => {
    for (const [signal, listener] of listeners) process.off(signal, listener)
  }
}
