import assert from 'node:assert/strict'
import { runCaptured } from '../../support/program.js'

export async function call(app, argv) {
  const { code, stdout, stderr } = await runCaptured(app, argv)
  return { code, stdout, stderr }
}

/** The lines of the answer for a command line with no quotes, whose cursor is at its end. */
export async function answer(app, line) {
  const words = line.split(' ').map(word => `:${word}`)
  const { code, stdout, stderr } = await call({ name: 'app', completion: true, ...app }, [
    '--argdef-complete=1',
    ...words
  ])
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  return stdout.split('\n').slice(2, -2)
}

/** The whole words that are offered. A partial one ends in …, and paths are <file> or <directory>. */
export async function offered(app, line) {
  const [[, head], ...rows] = (await answer(app, line)).map(row => row.split('\t'))
  return rows.map(([kind, text]) => head + ({ word: text, part: `${text}…` }[kind] ?? `<${kind}>`))
}

/** A test for each line, with the words that it must be offered. */
export function offers(app, expectations) {
  for (const [line, words] of Object.entries(expectations)) {
    it(`${line}<TAB> offers ${words || 'nothing'}`, async () => {
      assert.equal((await offered(app, line)).join(' '), words)
    })
  }
}
