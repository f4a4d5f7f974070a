// Preloaded into a process: as it exits, it names on stderr the files of dist/ that V8 has compiled.
import { Session } from 'node:inspector'

process.on('exit', () => {
  const files = []
  const session = new Session()
  session.connect()
  session.on('Debugger.scriptParsed', ({ params }) =>
    files.push(/\/dist\/([\w-]+\.[cm]js)$/.exec(params.url)?.[1])
  )
  session.post('Debugger.enable')
  session.disconnect()
  process.stderr.write(`\n${JSON.stringify(files.filter(Boolean).sort())}`)
})
