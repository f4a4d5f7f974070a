import type { Messages } from '../../text/messages.js'
import { printable, withoutColor } from '../../text/printable.js'
import type { Question } from '../types.js'

export function promptLine(
  { question, choices, choiceDescriptions, problem }: Question,
  messages: Messages
): [above: string, prompt: string] {
  const oneLine = (words: string) => printable(withoutColor(words).replace(/\s+/g, ' ').trim())
  const described = Object.entries(choiceDescriptions ?? {}).map(
    ([choice, description]) => `  ${printable(choice)}: ${oneLine(description)}\n`
  )
  // A description ends with a full stop, and a question with its own mark.
  const text = oneLine(question).replace(/[.:]$/, '')
  const line = choices
    ? messages.questionWithChoices({ question: text, choices: choices.map(printable).join(', ') })
    : text
  return [
    problem === undefined ? described.join('') : `${messages.error}: ${problem}\n`,
    /[?\uff1f]$/.test(line) ? `${line} ` : `${line}: `
  ]
}
