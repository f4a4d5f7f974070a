import { existsSync } from 'node:fs'
import { need } from '../../support/need.js'
import { PROMPT } from '../../support/terminal.js'

export const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion'

/** The package is a file to source, which `need` cannot find; it is asked only to skip and to say so. */
export function needBashCompletion(test) {
  if (!existsSync(BASH_COMPLETION)) need(test, 'bash-completion')
}

export const COMMANDS = {
  bash: ['bash', '--noprofile', '--rcfile', '../.bashrc'],
  zsh: ['zsh', '--no-globalrcs'],
  fish: ['fish', '--interactive'],
  nu: ['nu']
}

/** The files that make a shell show the prompt and run these lines as it starts. */
export const STARTUP = {
  bash: lines => ({ '.bashrc': `PS1='${PROMPT} '\n${lines}\n` }),
  zsh: lines => ({ '.zshrc': `PS1='${PROMPT} '\nbindkey -e\n${lines}\n` }),
  fish: lines => ({
    '.config/fish/config.fish': `set fish_greeting\nset fish_autosuggestion_enabled 0\nfunction fish_prompt; echo '${PROMPT} '; end\n${lines}\n`,
    // Without this directory, fish starts to read every manual page in the background.
    '.local/share/fish/generated_completions/none': ''
  }),
  nu: lines => ({
    '.config/nushell/config.nu': `$env.config.show_banner = false
$env.PROMPT_COMMAND = ''
$env.PROMPT_COMMAND_RIGHT = ''
$env.PROMPT_INDICATOR = '${PROMPT} '
${lines}
`
  })
}
