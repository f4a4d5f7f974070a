import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { expandResponseFiles } from 'argdef/config'
import { scratch } from '../support/process.js'
import { runCaptured } from '../support/program.js'
import { createRandom, scaled } from '../support/random.js'

describe('random programs and mistyped lines', () => {
  const random = createRandom(11)
  const { chance, pick, below } = random

  /** A program with one secret, and a right line for it as groups of words. */
  function randomProgram(secret) {
    const name = pick(['token', 'api-key', 'password', 'pin'])
    const isPositional = chance(0.25)
    const fields = isPositional
      ? { positional: true, ...pick([{}, { required: true }, { multiple: true }]) }
      : {
          alias: 'k',
          ...pick([
            {},
            { required: true },
            { multiple: true },
            { attachedOnly: true },
            { bareValue: true },
            { separator: ',' },
            { type: Number },
            { type: async text => text.toLowerCase() },
            { type: async text => Promise.reject(new Error(text)) },
            { type: text => ({ parts: text.split(/[\n,]/) }) }
          ])
        }
    const isRenamed = !isPositional && chance(0.2)
    if (isRenamed)
      Object.assign(fields, pick([{ renamedFrom: 'credential' }, { hiddenAliases: ['credential'] }]))
    const forms = [
      [`--${isRenamed ? 'credential' : name}=${secret}`],
      [`-k${secret}`],
      ...(fields.attachedOnly
        ? []
        : [
            [`--${name}`, secret],
            ['-k', secret]
          ])
    ]
    const others = [
      [{ name: 'verbose', alias: 'v', type: Boolean }, ['-v']],
      [{ name: 'mode', alias: 'm', choices: ['dev'] }, ['--mode', 'dev']],
      [{ name: 'user', positional: true }, ['ada']]
    ].filter(() => chance(0.6))
    const options = [...others.map(([definition]) => definition), { name, secret: true, ...fields }]
    const groups = others.map(([, words]) => words)
    groups.splice(
      isPositional ? groups.length : below(groups.length + 1),
      0,
      isPositional ? [secret] : pick(forms)
    )
    const modes = Object.fromEntries(
      ['camelCase', 'caseInsensitive', 'abbreviations', 'singleDashLong']
        .filter(() => chance(0.15))
        .map(mode => [mode, true])
    )
    const quote = pick([JSON.stringify, value => inspect(value, { breakLength: 10 })])
    const leaf = {
      name: 'login',
      options,
      run: async values => Promise.reject(new Error(quote(await (values[name] ?? values.apiKey))))
    }
    if (chance(0.4)) return { app: { ...leaf, ...modes }, groups }
    // Under singleDashLong, `-kSECRET` is a name like any other until the command that has `-k` is loaded.
    const entry =
      chance(0.3) && !modes.singleDashLong ? { name: 'login', load: () => ({ default: leaf }) } : leaf
    return {
      app: { name: 'app', ...modes, commands: [entry, { name: 'status', run() {} }] },
      groups: [['login'], ...groups]
    }
  }

  function slip(word, { commands }) {
    const [, hyphens, name, rest] = /^(--?)?([a-z][a-z-]*)?(.*)$/s.exec(word).map(part => part ?? '')
    if (name === '') return word
    const at = below(name.length)
    const slips = [
      hyphens + name.toUpperCase() + rest,
      // `--kSECRET` is the name of an unknown option, which is shown.
      ...(hyphens.length === 2 || (hyphens && rest === '') ? [`-${word}`] : []),
      // So is the same behind a dash, until the command that has `-k` is loaded.
      ...(hyphens.length === 2 || (hyphens && !commands?.[0].load) ? [`\u2014${name}${rest}`] : []),
      ...(hyphens ? [hyphens + name + rest.replace('=', pick([':', ' ']))] : []),
      // With no hyphen, `kSECRET` is a word like any other. So is `k`, until the command that has `-k` is loaded.
      ...(hyphens.length === 2 || (hyphens && rest === '' && !commands?.[0].load) ? [word.slice(1)] : []),
      ...(name.length > 2
        ? [name.slice(0, at) + name.slice(at + 1), `${name.slice(0, at)}x${name.slice(at)}`].map(
            each => hyphens + each + rest
          )
        : [])
    ]
    return pick(slips)
  }

  /** A secret that is given to a command which has none, and follows no option, is the argument at fault. */
  const isExtraOfStatus = argv =>
    argv.some(word => word.toLowerCase() === 'status') &&
    argv.some((word, at) => /^\w[\w ]*3kR3T/.test(word) && !/^-+[a-z][-a-z]*$/i.test(argv[at - 1]))

  const file = join(scratch(), 'arguments.txt')

  /** People write an option and its value, or several options, on one line. */
  function throughResponseFile(groups) {
    const lines = groups.map(words => words.join(pick([' ', '\n'])))
    const joined = lines.map((line, at) =>
      /^--/.test(line) && /^-/.test(lines[at + 1]) && chance(0.3) ? `${line} ` : `${line}\n`
    )
    writeFileSync(file, joined.join(''))
    return expandResponseFiles([`@${file}`])
  }

  const MISTAKES = [
    (groups, app) => groups.map(words => (chance(0.5) ? words.with(0, slip(words[0], app)) : words)),
    groups => groups.toSpliced(below(groups.length + 1), 0, [pick(['--', '--nope', '-x', '--mode=bad'])]),
    groups => [...groups, pick(groups)],
    groups => groups.map(words => (words[0] === 'login' ? ['status'] : words)),
    groups => (groups.at(-1)[0].startsWith('-') ? [groups.at(-1), ...groups.slice(0, -1)] : groups)
  ]

  it('never show the secret', async () => {
    let refused = 0
    for (let round = 0; round < scaled(30_000); round++) {
      const part = () => `${pick(['S', '7', 'Zq'])}3kR3T${below(1000)}`
      const isInFile = chance(0.1)
      const secret = pick([part(), part(), `${part()},${part()}`, isInFile ? part() : `${part()}\n${part()}`])
      let { app, groups } = randomProgram(secret)
      for (let count = 1 + below(2); count > 0; count--) groups = pick(MISTAKES)(groups, app)
      const argv = isInFile ? throughResponseFile(groups) : groups.flat()
      if (isExtraOfStatus(argv)) continue
      const { code, stdout, stderr } = await runCaptured(app, argv)
      let thrown
      await runCaptured(
        {
          ...app,
          onError: error => {
            thrown = error
          }
        },
        argv
      )
      if (code === 2) refused++
      // A handler's own error reaches onError as it was thrown.
      const handed = code === 2 ? inspect(thrown, { depth: null }) : ''
      assert.doesNotMatch(stdout + stderr + handed, /3kR3T/i, inspect({ app, argv, stderr }, { depth: null }))
    }
    assert.ok(refused > scaled(15_000))
  })
})
