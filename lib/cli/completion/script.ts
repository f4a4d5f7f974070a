import type { Shell } from '../commands/compile-command.js'
import { bashScript } from './bash.js'
import { fishScript } from './fish.js'
import { powershellScript } from './powershell.js'
import { zshScript } from './zsh.js'

const WRITERS: Record<Shell, (name: string, id: string) => string> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powershellScript
}

export function completionScript(shell: Shell, name: string): string {
  // Each program has functions of its own, since their scripts may come from different releases.
  const id = `_argdef_${name.replace(/[^a-z\d]/gi, character => `_${character.charCodeAt(0).toString(16)}_`)}`
  return WRITERS[shell](name, id)
}
