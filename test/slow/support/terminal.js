import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'

export const PROMPT = 'ready>'
export const LEFT = '\x02'
const CLEAR = '\f'
const PATIENCE = 30_000

let servers = 0

/** A shell under a tmux server of its own. */
export function openTerminal(shellCommand, { home, cwd, env, received }) {
  const socket = join(home, `tmux-${servers++}`)
  const tmux = (args, input) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], {
      cwd,
      env,
      input,
      encoding: 'utf8'
    })
  const screen = () => tmux(['capture-pane', '-p', '-J']).trim()
  const press = keys => tmux(['load-buffer', '-', ';', 'paste-buffer', '-d', '-r'], keys)

  async function waitFor(what, test) {
    for (const deadline = Date.now() + PATIENCE; !test(); await pause(25)) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}. The screen:\n${screen()}`)
    }
  }

  tmux(['new-session', '-d', '-x', '160', '-y', '50', ...shellCommand])
  return {
    screen,
    press,
    waitFor,
    close: () => tmux(['kill-server']),

    /** Types on a clear screen. */
    async type(keys) {
      await waitFor('the prompt', () => screen().endsWith(PROMPT))
      press(CLEAR)
      await waitFor('a clear screen', () => screen() === PROMPT)
      press(keys)
    },

    see: text => waitFor(text, () => screen().includes(text)),

    /** Presses Enter, and gives the argv that the program received. */
    async enter() {
      const earlier = received().length
      press('\r')
      await waitFor('the program to run', () => received().length > earlier)
      return received().at(-1)
    }
  }
}
