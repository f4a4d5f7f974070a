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
  exitCode = 3

  constructor(code, message) {
    super(message)
    this.code = code
  }
}

export async function connect(token) {
  if (token !== 'demo') throw new ShipError('BAD_TOKEN', 'the server does not know this token')
  return {
    user: 'demo-user',
    build: async job => ({ ...job, pages: job.pages.length > 0 ? job.pages : PAGES }),
    changedFiles: async () => PAGES.map(page => page.replace('.md', '.html')),
    startRelease,
    releases: async () => RELEASES,
    async restore(id) {
      if (!RELEASES.some(each => each.id === id))
        throw new ShipError('NO_RELEASE', `there is no release ${id}`)
    },
    async close() {}
  }
}

async function startRelease() {
  let isPublished = false
  return {
    upload: (_file, { signal }) => pause(UPLOAD_MILLISECONDS, undefined, { signal }),
    async publish() {
      isPublished = true
    },
    discardIfUnpublished: async () => !isPublished
  }
}
