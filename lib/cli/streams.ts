import { messageOf } from '../text/printable.js'
import { isClosedPipe, type Watch, watchOutput } from './closed-pipe.js'
import type { Output, RunOptions } from './types.js'

export interface Streams {
  readonly stdout: Output
  readonly stderr: Output
}

/** The streams of one run, each watched for a closed pipe. */
export function streamsOf(
  given: RunOptions,
  onStranded: () => void
): { streams: Streams; isOwnClosedPipe(error: unknown): boolean } {
  const watches: Watch[] = []
  const watch = (stream: object) => {
    watches.push(watchOutput(stream))
    watches.at(-1)!.stranded.then(onStranded)
  }
  for (const name of ['stdout', 'stderr'] as const) {
    const own = given[name]
    if (own) watch(own)
    else whenOpened(name, watch)
  }
  return {
    streams: {
      get stdout() {
        return given.stdout ?? process.stdout
      },
      get stderr() {
        return given.stderr ?? process.stderr
      }
    },
    // A socket or a child process can close too, and that is a failure. A caller's stream and
    // `fs.writeSync(1)`, whose message starts with the code, report only by throwing.
    isOwnClosedPipe: error =>
      isClosedPipe(error) &&
      (!!given.stdout || watches.some(each => each.isClosed) || messageOf(error).startsWith('EPIPE:'))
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
