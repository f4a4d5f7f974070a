import { ignoreClosedPipe } from './closed-pipe.js'
import type { Output, RunOptions } from './types.js'

export interface Streams {
  readonly stdout: Output
  readonly stderr: Output
}

/** The streams of one run, each guarded against a closed pipe. `onStranded` is that of `ignoreClosedPipe`. */
export function streamsOf(given: RunOptions, onStranded: () => void): Streams {
  for (const name of ['stdout', 'stderr'] as const) {
    const guard = (stream: object) => void ignoreClosedPipe(stream).then(onStranded)
    const own = given[name]
    if (own) guard(own)
    else whenOpened(name, guard)
  }
  return {
    get stdout() {
      return given.stdout ?? process.stdout
    },
    get stderr() {
      return given.stderr ?? process.stderr
    }
  }
}

/**
 * Node opens a standard stream on first use, and for a pipe that takes as long as loading argdef.
 * While its `net` module is not loaded, no pipe can be open yet, so that first use is waited for.
 */
function whenOpened(name: 'stdout' | 'stderr', use: (stream: object) => void): void {
  const { moduleLoadList } = process as { moduleLoadList?: string[] }
  const original = Object.getOwnPropertyDescriptor(process, name)
  const isUnopened = moduleLoadList?.length && !moduleLoadList.includes('NativeModule net')
  if (!isUnopened || !original?.get || !original.configurable) {
    use(process[name])
    return
  }
  Object.defineProperty(process, name, {
    ...original,
    get() {
      Object.defineProperty(process, name, original)
      use(process[name])
      return process[name]
    }
  })
}
