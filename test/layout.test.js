// The imports of lib/ run one way. docs/design.md shows the layout.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { root } from './support/process.js'

/** Each folder imports only from those before it. */
const ORDER = {
  '': ['text', 'model', 'engine', 'api', 'setters', 'config', 'cli', 'commands', 'tools'],
  engine: [
    'definitions',
    'tokenizer',
    'values',
    'sources',
    'rules',
    'output',
    'config',
    'issues',
    'answers.ts',
    'pipeline.ts'
  ]
}

/** `[importer, imported]`, as paths under lib/. Imports of types and `import()` count too. */
const imports = readdirSync(join(root, 'lib'), { recursive: true })
  .filter(file => file.endsWith('.ts'))
  .map(file => file.replaceAll('\\', '/'))
  .flatMap(file =>
    Array.from(
      readFileSync(join(root, 'lib', file), 'utf8').matchAll(/(?:from |import\(?) ?'(\.[^']*)\.js'/g),
      ([, path]) => [file, posix.join(posix.dirname(file), `${path}.ts`)]
    )
  )

/** The two files or folders, in one parent, that an import runs between. */
function betweenSiblings(pair) {
  const [from, to] = pair.map(path => path.split('/'))
  const depth = from.findIndex((name, at) => name !== to[at])
  return [from, to].map(names => names.slice(0, depth + 1).join('/'))
}

function findCircle(edges) {
  const finished = new Set()
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node]
    if (finished.has(node)) return undefined
    for (const [from, to] of edges) {
      const circle = from === node && visit(to, [...path, node])
      if (circle) return circle
    }
    finished.add(node)
  }
  return edges.map(([from]) => visit(from, [])).find(Boolean)
}

describe('the imports of lib/', () => {
  it('are found, and a circle among them would be', () => {
    assert.ok(imports.length > 400)
    assert.ok(findCircle([...imports, ['text/data.ts', 'engine/pipeline.ts']]).includes('text/data.ts'))
    const throughFolders = [
      ['a/1.ts', 'b/1.ts'],
      ['b/2.ts', 'a/2.ts']
    ]
    assert.deepEqual(findCircle(throughFolders.map(betweenSiblings)), ['a', 'b', 'a'])
  })

  it('make no circle among files', () => assert.equal(findCircle(imports), undefined))

  it('make no circle among the files and folders of one folder', () => {
    assert.equal(findCircle(imports.map(betweenSiblings)), undefined)
  })

  it('lead from lib/commands to the program only through its one interface', () => {
    const used = imports.flatMap(([from, to]) => (from.startsWith('commands/') ? to : []))
    assert.deepEqual([...new Set(used.filter(to => !/^(commands|text|model)\//.test(to)))], ['cli/add-on.ts'])
  })

  it('follow the order of the folders, and of the stages', () => {
    for (const pair of imports) {
      const [from, to] = betweenSiblings(pair)
      const order = ORDER[posix.dirname(from).replace('.', '')]
      if (!order) continue
      const [importer, imported] = [from, to].map(path => order.indexOf(posix.basename(path)))
      assert.ok(imported >= 0 && imported < importer, pair.join(' imports '))
    }
  })
})
