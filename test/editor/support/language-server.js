// A client of the server that TypeScript 7 runs for editors, in the Language Server Protocol.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../../support/process.js'

function onMessages(stream, handle) {
  let unread = Buffer.alloc(0)
  stream.on('data', chunk => {
    unread = Buffer.concat([unread, chunk])
    for (let end = unread.indexOf('\r\n\r\n'); end >= 0; end = unread.indexOf('\r\n\r\n')) {
      const next = end + 4 + Number(/Content-Length: (\d+)/i.exec(unread.subarray(0, end))[1])
      if (unread.length < next) return
      handle(JSON.parse(unread.subarray(end + 4, next)))
      unread = unread.subarray(next)
    }
  })
}

function connect({ stdin, stdout }) {
  const waiting = []
  const send = message => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  onMessages(stdout, ({ id, method, result, error }) => {
    if (id === undefined) return
    // The server waits for an answer to its own requests, such as the one to watch files.
    if (method) send({ id, result: null })
    else if (error) waiting[id].reject(new Error(error.message))
    else waiting[id].resolve(result)
  })
  return {
    notify: (method, params) => send({ method, params }),
    request: (method, params) =>
      new Promise((resolve, reject) => send({ id: waiting.push({ resolve, reject }) - 1, method, params }))
  }
}

export async function startLanguageServer(compiler, project, file) {
  const args = [join(root, 'node_modules', compiler, 'bin/tsc'), '--lsp', '--stdio']
  const server = spawn(process.execPath, args, { cwd: project, stdio: ['pipe', 'pipe', 'ignore'] })
  const { notify, request } = connect(server)
  const uri = pathToFileURL(file).href
  let text = ''
  let version = 0
  await request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(project).href,
    capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } }
  })
  notify('initialized', {})
  notify('textDocument/didOpen', { textDocument: { uri, languageId: 'typescript', version, text } })

  const ask = (method, at) => {
    const lines = text.slice(0, at).split('\n')
    const position = { line: lines.length - 1, character: lines.at(-1).length }
    return request(`textDocument/${method}`, { textDocument: { uri }, position })
  }
  const offsetOf = ({ line, character }) =>
    text.split('\n', line).reduce((sum, { length }) => sum + length + 1, character)
  return {
    edit(source) {
      text = source
      notify('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }]
      })
    },
    completions: async at =>
      (await ask('completion', at))?.items.map(({ label }) => label.replace(/\?$/, '')) ?? [],
    hover: async at => (await ask('hover', at))?.contents.value ?? '',
    async errors() {
      const { items } = await request('textDocument/diagnostic', { textDocument: { uri } })
      return items
        .filter(({ severity }) => severity === 1)
        .map(({ range, message }) => ({
          marked: text.slice(offsetOf(range.start), offsetOf(range.end)),
          message
        }))
    },
    async stop() {
      await request('shutdown')
      notify('exit')
      server.stdin.end()
      await once(server, 'close')
    }
  }
}
