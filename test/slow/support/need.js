import { spawnSync } from 'node:child_process'

const absent = new Set()
process.on('exit', () => {
  if (absent.size > 0) console.log(`Skipped the tests that need: ${[...absent].join(', ')}`)
})

/** Skips the test unless these programs are on the PATH. CI installs them all and forbids skips. */
export function need(test, ...programs) {
  const missing = programs.filter(
    program => spawnSync('sh', ['-c', 'command -v "$1"', 'sh', program]).status !== 0
  )
  for (const program of missing) absent.add(program)
  if (missing.length > 0) test.skip()
}
