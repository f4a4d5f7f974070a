import { toArray } from '../text/data.js'

/** The words to parse: those given, or else the running script's own. */
export function readArgv(given: unknown): readonly string[] {
  const host = globalThis.process
  if (!given || given === host?.argv) return host?.argv ? toWords(host.argv.slice(firstArgument(host))) : []
  return toWords(toArray(given))
}

function toWords(items: readonly unknown[]): readonly string[] {
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] !== 'string') return Array.from(items, String)
  }
  return items as readonly string[]
}

/** `process.argv` holds no script path under `node -e` or `-p`, nor in a packaged Electron app. */
function firstArgument(host: NodeJS.Process & { defaultApp?: boolean }): number {
  const packaged = host.versions?.electron && !host.defaultApp && !host.env.ELECTRON_RUN_AS_NODE
  const evaluated = host.execArgv?.some(flag => /^(-e|-p|-pe|--(eval|print)(=.*)?)$/s.test(flag))
  // A worker has its parent's flags, but a script path of its own.
  const isWorker =
    (packaged || evaluated) && host.getBuiltinModule?.('worker_threads')?.isMainThread === false
  return (packaged || evaluated) && !isWorker ? 1 : 2
}
