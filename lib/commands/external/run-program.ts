// Hands the rest of the line and the terminal to another program, and ends as that did.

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
  // After `child.kill`, Deno would report a death by that signal, whatever the program did.
  const forward = (signal: NodeJS.Signals) =>
    (child.exitCode ?? child.signalCode) === null && process.kill(child.pid!, signal)
  // Before it starts, so that no signal ends this process alone.
  const stopForwarding = ownsProcess ? forwardSignals(forward) : run.listen(forward)
  const child = spawn(file, words, {
    env: context.env,
    stdio: STREAMS.map(name => (ownStreams.includes(name) ? 'inherit' : 'pipe'))
  })
  if (child.stdin) context.stdin.pipe(child.stdin.on('error', () => {}))
  for (const name of ['stdout', 'stderr'] as const)
    child[name]?.setEncoding('utf8').on('data', text => context[name].write(text))
  const [code, signal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) => {
    child.on('close', (...ending) => resolve(ending))
    child.on('error', ({ code, message }: NodeJS.ErrnoException) =>
      reject(cannotStart(code ?? message, code === 'ENOENT' ? NOT_FOUND : NOT_EXECUTABLE))
    )
  }).finally(stopForwarding)
  process.exitCode = code ?? 128 + process.getBuiltinModule('node:os').constants.signals[signal!]
  // Node would start its debugger at SIGUSR1, so there the exit code must do.
  if (signal && ownsProcess && signal !== 'SIGUSR1') run.raise(signal, process.exitCode as number)
}

const STREAMS = ['stdin', 'stdout', 'stderr'] as const

/** The exit codes of a shell. */
const NOT_EXECUTABLE = 126
const NOT_FOUND = 127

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
  const isWindows = process.platform === 'win32'
  const hasTerminal = isWindows || [0, 1, 2].some(isatty)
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
