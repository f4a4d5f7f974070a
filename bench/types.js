// How much 200 definitions add to a type check.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'

const KINDS = [
  at => `type: Number, defaultValue: ${at}`,
  () => "choices: ['a', 'b'], defaultValue: 'a'",
  () => 'type: Boolean, negatable: true',
  at => `multiple: true, conflicts: 'option-name-${at - 1}'`,
  at => `required: true, aliases: ['also-${at}'], description: 'Text.'`
]

function secondsFor(compiler, count) {
  const definitions = Array.from(
    { length: count },
    (_, at) => `{ name: 'option-name-${at}', ${KINDS[at % 5](at)} }`
  )
  const source = `import { define, parse } from 'argdef'
    const options = define([${definitions}])
    export const first: number = parse(options, { camelCase: true }).optionName0`
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    types: [],
    lib: ['es2022'],
    skipLibCheck: true
  }
  mkdirSync('build/bench-types', { recursive: true })
  writeFileSync('build/bench-types/main.ts', source)
  writeFileSync('build/bench-types/tsconfig.json', JSON.stringify({ compilerOptions }))
  const times = [1, 2, 3].map(() => {
    const start = performance.now()
    const { status, stdout } = spawnSync(process.execPath, [
      `node_modules/${compiler}/bin/tsc`,
      '-p',
      'build/bench-types'
    ])
    if (status !== 0) throw new Error(`${compiler} refused the definitions: ${stdout}`)
    return (performance.now() - start) / 1000
  })
  return Math.min(...times)
}

export function measureTypes() {
  return ['typescript', 'typescript-5.9', 'typescript-5.4'].map(compiler => {
    const [one, many] = [1, 200].map(count => secondsFor(compiler, count))
    return { compiler, one, many }
  })
}
