// The rule for reports holds in a program that declares no secret.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { configFile } from 'argdef/cli'
import { aliasCommands } from 'argdef/commands'
import { scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'
import { createRandom, scaled } from '../support/random.js'

describe('a report of a program with no secret', () => {
  const { chance, pick, below } = createRandom(29)
  const file = join(scratch(), 'config.json')
  const value = () => `${pick(['S', '7', 'Zq', 'a b'])}3kR3T${below(1000)}`

  const OPTIONS = [
    [
      { name: 'password', alias: 'k' },
      () => pick([['--password', value()], [`--password=${value()}`], ['-k', value()]])
    ],
    [{ name: 'user', alias: 'u' }, () => [`-u${value()}`]],
    [{ name: 'pair', arity: 2 }, () => ['--pair', value(), value()]],
    [{ name: 'header', keyed: true }, () => ['--header', `${value()}=${value()}`]],
    [{ name: 'tag', lazyMultiple: true }, () => ['--tag', value(), '--tag', value()]],
    [{ name: 'db', nested: { options: [{ name: 'key' }] } }, () => ['--db', '[', '--key', value(), ']']],
    [{ name: 'target', positional: true }, () => [value()]],
    [{ name: 'verbose', alias: 'v', type: Boolean }, () => ['-v']]
  ]
  const FAULTY = [
    { name: 'port', type: Number },
    { name: 'mode', choices: ['dev'] },
    { name: 'quiet', type: Boolean, conflicts: 'mode' }
  ]
  /** Each with what the report must show of it. */
  const MISTAKES = [
    [() => [`--prot=${value()}`], '--prot'],
    [() => [`--prot:${value()}`], '--prot'],
    [() => [`--prot ${value()}`], '--prot'],
    [() => [`-x${value()}`], '-x'],
    [() => ['--port', 'eighty'], 'eighty'],
    [() => ['--mode=bad'], 'bad'],
    [() => ['--quiet', '--mode=dev'], '--quiet'],
    [() => ['--port', '--quiet'], '--port']
  ]

  it('shows the argument at fault, and no other value', async () => {
    for (let round = 0; round < scaled(10_000); round++) {
      const chosen = OPTIONS.filter(() => chance(0.6))
      const [mistake, shown] = pick(MISTAKES)
      const groups = chosen.map(([, words]) => words())
      groups.splice(below(groups.length + 1), 0, mistake())
      const leaf = {
        name: 'login',
        options: [...chosen.map(([definition]) => definition), ...FAULTY],
        run() {}
      }
      const words = ['login', ...groups.flat()]
      const [app, argv] = pick([
        [leaf, words.slice(1)],
        [{ name: 'app', commands: [leaf] }, words],
        [{ name: 'app', commands: [{ name: 'login', load: () => ({ default: leaf }) }] }, words],
        [
          {
            name: 'app',
            commands: [leaf],
            findCommands: () => aliasCommands({ me: words.map(word => `'${word}'`).join(' ') })
          },
          ['me']
        ]
      ])
      const { code, stdout, stderr } = await runCaptured(app, argv)
      const facts = inspect({ words, stderr })
      assert.deepEqual([code, stdout, stderr.includes(shown)], [2, '', true], facts)
      assert.doesNotMatch(stderr, /3kR3T/, facts)
    }
  })

  it('shows no other value of a line of a config file', async () => {
    const options = [{ name: 'config' }, { name: 'password' }, { name: 'tags', multiple: true }, ...FAULTY]
    const app = { name: 'app', options, config: configFile('config', file), run() {} }
    for (let round = 0; round < scaled(1000); round++) {
      const members = [`"password": "${value()}"`, `"tags": ["${value()}", "${value()}"]`]
      const mistake = pick([
        `"prot": "${value()}"`,
        '"port": "eighty"',
        '"mode": "bad"',
        `"port" "${value()}"`
      ])
      writeFileSync(file, `{ ${members.toSpliced(below(3), 0, mistake).join(pick([', ', ',\n']))} }`)
      const { code, stderr } = await runCaptured(app, [])
      assert.equal(code, 2, stderr)
      assert.doesNotMatch(stderr, /3kR3T/)
    }
  })
})
