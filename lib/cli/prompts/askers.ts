// The two ways to ask: a plain line on the terminal, and a function.

import type { Messages } from '../../text/messages.js'
import { CANCELLED } from '../cancelled.js'
import { nextTurn } from '../process/signals.js'
import type { Input, Output, Question } from '../types.js'
import { promptLine } from './prompt-line.js'
import type { Asker } from './prompts.js'

/** In milliseconds. Nobody notices it after their last answer. */
const READING_TIME = 50

/** Gives what has been typed or pasted time to arrive. Deno reads on another thread. */
function readPending(): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, READING_TIME)).then(nextTurn)
}

export function programAsker(ask: (question: Question) => unknown): Asker {
  return {
    async ask(question) {
      const answer = await ask(question)
      // clack answers Ctrl-C with a symbol.
      if (typeof answer === 'symbol') throw CANCELLED
      return answer == null ? undefined : String(answer)
    },
    close() {}
  }
}

/** With `TERM=dumb`, Node's reader leaves Backspace, Ctrl-U, Ctrl-W and the arrow keys in the line. */
function withErasures(line: string): string {
  let kept = ''
  for (const [key] of line.matchAll(/\x1b[[O][\d;]*.|./gsu)) {
    if (key === '\x7f' || key === '\b') kept = kept.replace(/.$/su, '')
    else if (key === '\x17') kept = kept.replace(/\S*\s*$/, '')
    else if (key === '\x15') kept = ''
    else if (!key.startsWith('\x1b')) kept += key
  }
  return kept
}

/** One reader serves all the questions, so that lines which were pasted together are not lost. */
export function terminalAsker(stdin: Input, stderr: Output, messages: Messages, stop?: AbortSignal): Asker {
  const { Writable } = process.getBuiltinModule('node:stream')
  // Nothing is echoed between questions either, since the next may be for a secret.
  let echoes = false
  const output = new Writable({
    decodeStrings: false,
    write(text, _encoding, done) {
      if (echoes) stderr.write(text.replace(/[\b\x7f]/g, '\b \b'))
      done()
    }
  })
  Object.defineProperty(output, 'columns', { get: () => stderr.columns })
  const reader = process
    .getBuiltinModule('node:readline')
    .createInterface({ input: stdin, output, terminal: true, historySize: 0 })
  const lines: string[] = []
  let ending: 'cancelled' | 'closed' | undefined
  let wake = () => {}
  /** The prompt that the reader cannot draw again itself. */
  let hiddenPrompt = ''
  reader.on('line', line => {
    echoes = false
    lines.push(withErasures(line))
    wake()
  })
  const cancelled = new Promise<never>((_resolve, reject) => {
    const cancel = () => {
      ending = 'cancelled'
      reader.close()
      reject(CANCELLED)
    }
    reader.on('SIGINT', cancel)
    stop?.addEventListener('abort', cancel)
  })
  // Nothing else waits for it while a question is open.
  cancelled.catch(() => {})
  // The reader pauses itself after Ctrl-Z and `fg`, and the process would end.
  reader.on('SIGCONT', () => {
    reader.resume()
    // It turns echo off only after this event.
    queueMicrotask(() => stderr.write(hiddenPrompt))
  })
  reader.on('close', () => {
    ending ??= 'closed'
    wake()
  })
  /** A secret such as a key has several lines. Any that was left would go to the next question, or to the shell. */
  async function wholePaste(): Promise<string> {
    const size = () => lines.join('\n').length + reader.line.length
    for (let known = -1; known < size() && !ending; ) {
      known = size()
      await readPending()
    }
    if (ending === 'cancelled') throw CANCELLED
    if (reader.line !== '' && !ending) reader.write('\n')
    return lines.splice(0).join('\n')
  }
  return {
    async ask(question) {
      const [above, prompt] = promptLine(question, messages)
      const isEdited = !question.secret && lines.length === 0 && !ending
      stderr.write(isEdited ? above : above + prompt)
      echoes = isEdited
      hiddenPrompt = isEdited ? '' : prompt
      if (isEdited) {
        reader.setPrompt(prompt)
        reader.prompt(true)
      }
      if (lines.length === 0 && !ending)
        await new Promise<void>(resolve => {
          wake = resolve
        })
      if (!isEdited || lines.length === 0) stderr.write('\n')
      if (ending === 'cancelled') throw CANCELLED
      return question.secret && lines.length > 0 ? wholePaste() : lines.shift()
    },
    cancelled,
    async close() {
      // A Ctrl-C that was typed during a synchronous check has not been read yet.
      const isLate = !ending && (await Promise.race([readPending(), cancelled.catch(() => true)]))
      reader.close()
      // The handler may read stdin. So the reader's pause must take effect first, and must not outlast a new listener.
      await nextTurn()
      Reflect.set(stdin, 'readableFlowing', null)
      if (isLate) throw CANCELLED
    }
  }
}
