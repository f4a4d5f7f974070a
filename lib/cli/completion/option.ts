// The built-in `--completion <shell>`.
import type { Definition } from '../../types/definition.js'

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const

export type Shell = (typeof SHELLS)[number]

export const COMPLETION_OPTION: Definition = {
  name: 'completion',
  typeLabel: 'shell',
  choices: SHELLS,
  description: 'Print the completion script for a shell.'
}
