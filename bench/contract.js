// The workbench's contract tools, on programs of 1, 100 and 1,000 commands with five options each.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { env, inRounds, median, project } from './project.js'

const range = size => Array.from({ length: size }, (_, at) => at)

function program(size, edit = options => options) {
  const optionsOf = at => [
    { name: 'target', positional: true, required: true },
    { name: 'force', alias: 'f', type: 'Boolean' },
    { name: 'port', type: { name: 'integer', min: 1, max: 65535 }, defaultValue: 80 },
    { name: 'mode', choices: ['dev', 'prod'] },
    { name: `own-${at}`, description: 'Only this command has it.' }
  ]
  const commands = range(size).map(at => ({ name: `run-${at}`, options: edit(optionsOf(at)) }))
  return JSON.stringify({ name: 'app', options: [{ name: 'verbose', count: true }], commands })
}

/** For each row: its words, and what its output has once for each command. */
const ROWS = {
  manifest: [['docs', 'app.json', '--format', 'json'], /"name": "run-/g],
  'config schema': [['docs', 'app.json', '--format', 'schema'], /"run-\d+":/g],
  'diff, with a break in each command': [['diff', 'app.json', 'broken.json'], /^breaking/gm],
  'diff, with a new option in each command': [['diff', 'app.json', 'grown.json'], /^compatible/gm],
  'lint, with a faulty line for each command': [['lint', 'app.json', 'guide.md'], /^error/gm],
  'lint, with ten sentences for each command': [['lint', 'app.json', 'prose.md'], /^error/gm]
}

export function measureContract(rounds) {
  const columns = [1, 100, 1000].map(size => {
    const save = (name, text) => writeFileSync(join(project, name), text)
    save('app.json', program(size))
    save(
      'broken.json',
      program(size, options => options.map(({ alias, ...option }) => option))
    )
    save(
      'grown.json',
      program(size, options => [...options, { name: 'quiet', type: 'Boolean' }])
    )
    save(
      'guide.md',
      range(size)
        .map(at => `\`\`\`sh\napp run-${at} site --mode fast\n\`\`\`\n`)
        .join('\n')
    )
    const sentences = at => `${'Run `app --verbose` or `other`. '.repeat(9)}Then \`app run-${at} --nope\`.\n`
    save('prose.md', range(size).map(sentences).join(''))
    const runners = Object.entries(ROWS).map(([name, [words, mark]]) => [
      name,
      () => {
        const start = performance.now()
        const argv = ['node_modules/argdef/dist/bin/argdef.js', ...words]
        const { stdout, stderr } = spawnSync(process.execPath, argv, {
          cwd: project,
          env,
          maxBuffer: 2 ** 28
        })
        const time = performance.now() - start
        assert.equal(`${stdout}${stderr}`.match(mark)?.length, size, name)
        return time
      }
    ])
    return inRounds(Object.fromEntries(runners), rounds)
  })
  return Object.keys(ROWS).map(name => [name, ...columns.map(samples => median(samples[name]))])
}
