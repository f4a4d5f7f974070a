// What the launcher scripts of all shells take for a line that runs the program:
// a launcher, `exec` if that is pnpm, any of the flags, and the program's name.

export const LAUNCHERS = ['npx', 'pnpm', 'yarn', 'bunx']

/** These take no value, and do not change which program is run. */
export const LAUNCHER_FLAGS = ['--', '-y', '--yes', '--no', '--no-install', '--bun']
