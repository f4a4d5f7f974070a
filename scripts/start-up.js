// V8 reads a function twice: once as the file loads, and again at its first call. One in parentheses is compiled at
// once (https://v8.dev/blog/preparser), which is quicker if it is certain to run. docs/design.md has the measurement.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ENTRIES } from './entries.js'
import { idOf } from './files.js'

const SMALLEST_PROGRAM = `import { run } from '${pathToFileURL(idOf(ENTRIES.cli))}'
  await run({ name: 'app', commands: [{ name: 'build', options: [{ name: 'out' }], run() {} }] }, ['build', '--out', 'x'])`

/** By the URL of each module, the names of the functions that every program runs. */
function functionsThatRun() {
  const folder = mkdtempSync(join(tmpdir(), 'argdef-build-'))
  try {
    const env = { ...process.env, NODE_V8_COVERAGE: folder }
    execFileSync(process.execPath, ['--input-type=module', '-e', SMALLEST_PROGRAM], { env })
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'))
    const namesIn = functions =>
      functions.flatMap(each => (each.ranges[0].count > 0 ? each.functionName : []))
    return new Map(result.map(({ url, functions }) => [url, namesIn(functions)]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** A Rollup plugin that writes those functions as `const name = (function () {})`. They keep their names and lines. */
export function compileAtLoad() {
  const running = functionsThatRun()
  return {
    name: 'compile-at-load',
    transform(source, id) {
      const names = running.get(pathToFileURL(id).href) ?? []
      let hoisted = ''
      let rest = source
      for (const statement of this.parse(source).body.toReversed()) {
        const { type, id: name, start, end } = statement.declaration ?? statement
        if (type !== 'FunctionDeclaration' || !names.includes(name.name)) continue
        const anonymous = source.slice(start, name.start) + source.slice(name.end, end)
        hoisted = `${source.slice(statement.start, start)}const ${name.name} = (${anonymous});\n${hoisted}`
        rest = rest.slice(0, statement.start) + rest.slice(end + 1)
      }
      return hoisted + rest
    }
  }
}
