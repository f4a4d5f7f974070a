/** The flags that run a script. `node24` is any Node 24 that is on the PATH under that name. */
export const RUNTIMES = {
  node: [],
  node24: [],
  deno: ['run', '--allow-read', '--allow-env', '--allow-sys'],
  bun: []
}

export const QUIET_RUNTIMES = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
