// Stands in for the client of a real service. It touches no network.
import { setTimeout as pause } from 'node:timers/promises'

const PAGES = ['index.md', 'about.md', 'news.md']
const RELEASES = [
  { id: 'r41', note: 'Add the news.' },
  { id: 'r42', note: 'Mend a link.' }
]
const UPLOAD_MILLISECONDS = 700

export class ShipError extends Error {
  /** `run` makes this the program's exit code. */
  readonly exitCode = 3
  readonly code: string

  constructor(code: string, message: string) {
    super(message)
    this.code = code
  }
}

export async function connect(token: string) {
  if (token !== 'demo') throw new ShipError('BAD_TOKEN', 'the server does not know this token')
  return {
    user: 'demo-user',
    build: async <Job extends { pages: string[] }>(job: Job) => ({
      ...job,
      pages: job.pages.length > 0 ? job.pages : PAGES
    }),
    changedFiles: async () => PAGES.map(page => page.replace('.md', '.html')),
    startRelease,
    releases: async () => RELEASES,
    async restore(id: string) {
      if (!RELEASES.some(each => each.id === id))
        throw new ShipError('NO_RELEASE', `there is no release ${id}`)
    },
    async close() {}
  }
}

async function startRelease(_target: string, _tag: string | undefined) {
  let isPublished = false
  return {
    upload: (_file: string, { signal }: { signal: AbortSignal }) =>
      pause(UPLOAD_MILLISECONDS, undefined, { signal }),
    async publish() {
      isPublished = true
    },
    discardIfUnpublished: async () => !isPublished
  }
}
