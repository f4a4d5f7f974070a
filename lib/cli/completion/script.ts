import { functionName } from '../../text/shell-quoting.js'
import type { Shell } from '../commands/compile-command.js'
import { bashScript } from './bash.js'
import { fishScript } from './fish.js'
import { nushellScript } from './nushell.js'
import { powershellScript } from './powershell.js'
import { zshScript } from './zsh.js'

const WRITERS: Record<Shell, (name: string, id: string) => string> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powershellScript,
  nushell: nushellScript
}

export function completionScript(shell: Shell, name: string): string {
  return WRITERS[shell](name, functionName(name))
}
