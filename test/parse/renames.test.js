import assert from 'node:assert/strict'
import { parse, safeParse, unparse } from 'argdef'
import { configSchema, helpText, manifest, manPage, markdown } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { cases, issuesOf, words } from '../support/parsing.js'
import { behaves, echo } from '../support/program.js'

const options = [
  { name: 'environment', renamedFrom: ['stage', 's'] },
  {
    name: 'minify-syntax',
    type: Boolean,
    negatable: true,
    renamedFrom: 'shrink',
    hiddenAliases: ['minifySyntax', 'M']
  },
  { name: 'tags', renamedFrom: 'labels', lazyMultiple: true, merge: true },
  { name: 'api-key', renamedFrom: 'token', secret: true }
]
const read = (line, modes) => {
  const { values, warnings, issues } = safeParse(options, {
    env: {},
    envPrefix: 'APP',
    ...modes,
    argv: words(line)
  })
  assert.deepEqual(issues, [])
  for (const { code } of warnings) assert.equal(code, 'DEPRECATED')
  return [values, ...warnings.map(({ message }) => message)]
}

describe('an option with renamedFrom', () => {
  cases(options, [
    ['--stage a --environment b', 'ALREADY_SET environment@2'],
    ['--environment a --stage b', 'ALREADY_SET environment@2']
  ])

  for (const [line, modes, values, ...warnings] of [
    ['--stage a', {}, { environment: 'a' }, '--stage is deprecated; use --environment'],
    ['-sa', {}, { environment: 'a' }, '-s is deprecated; use --environment'],
    [
      '--STAGE=a',
      { caseInsensitive: true },
      { environment: 'a' },
      '--STAGE is deprecated; use --environment'
    ],
    ['--sta a', { abbreviations: true }, { environment: 'a' }, '--sta is deprecated; use --environment'],
    ['--env a --t b', { abbreviations: true }, { environment: 'a', tags: ['b'] }],
    ['--no-shrink', {}, { 'minify-syntax': false }, '--no-shrink is deprecated; use --no-minify-syntax'],
    ['--labels a --labels b --tags c', {}, { tags: ['a', 'b', 'c'] }, '--labels is deprecated; use --tags'],
    ['--no-minifySyntax -M', {}, { 'minify-syntax': true }],
    ['', { env: { APP_STAGE: 'a' } }, { environment: 'a' }, 'APP_STAGE is deprecated; use APP_ENVIRONMENT'],
    ['', { env: { APP_STAGE: 'a', APP_ENVIRONMENT: 'b' } }, { environment: 'b' }],
    [
      '',
      { config: { stage: 'a' } },
      { environment: 'a' },
      '"stage" in the config is deprecated; use "environment"'
    ],
    ['', { config: { stage: 'a', environment: 'b' } }, { environment: 'b' }],
    ['', { config: { environment: 'b', stage: 'a' } }, { environment: 'b' }],
    [
      '',
      { config: [{ environment: 'b' }, { stage: 'a' }] },
      { environment: 'a' },
      '"stage" in the config is deprecated; use "environment"'
    ],
    [
      '--tags b',
      { config: { labels: ['a'] } },
      { tags: ['a', 'b'] },
      '"labels" in the config is deprecated; use "tags"'
    ],
    ['', { config: { minifySyntax: true } }, { 'minify-syntax': true }]
  ]) {
    it(`reads ${JSON.stringify(line)} with ${JSON.stringify(modes)}`, () => {
      assert.deepEqual(read(line, modes), [{ tags: [], ...values }, ...warnings])
    })
  }

  it('counts for the rules of the new name', () => {
    const ruled = [{ name: 'new', renamedFrom: 'old', required: true, conflicts: 'other' }, { name: 'other' }]
    assert.deepEqual(parse(ruled, ['--old', 'a']), { new: 'a' })
    assert.equal(issuesOf(ruled, '--old a --other b')[0].code, 'CONFLICT')
  })

  it('is never suggested, shown, completed or written under a former or hidden name', async () => {
    const app = { name: 'app', completion: true, envPrefix: 'APP', options, run() {} }
    const printed = [
      ...['--stagee', '--minifySyntaxx', '-S', '-m'].map(word => issuesOf(options, word)[0].hint),
      issuesOf(options, '', { config: { stagee: 1 } })[0].hint,
      ...(await Promise.all([helpText, markdown, manPage].map(write => write(app)))),
      (await invoke(app, ['--help=json'])).stdout,
      (await invoke(app, ['--argdef-complete=1', ':-'])).stdout,
      unparse(options, parse(options, words('--stage a --no-shrink --labels b')))
    ].join('\n')
    assert.match(printed, /--environment=a/)
    assert.doesNotMatch(printed, /stage|STAGE|shrink|labels|minifySyntax|\s-[sM]\b/)
    assert.deepEqual((await manifest(app)).options[0].renamedFrom, ['stage', 's'])
  })

  it('is marked as deprecated in the config schema under its former key', async () => {
    const { properties } = await configSchema({ name: 'app', options })
    assert.deepEqual([properties.stage.deprecated, properties.environment.deprecated], [true, undefined])
    assert.match(properties.stage.description, /use "environment"/)
  })

  it('masks a secret under its former name', async () => {
    const app = {
      name: 'app',
      envPrefix: 'APP',
      options,
      run: (_, { env }) => assert.fail(`with ${env.APP_TOKEN}`)
    }
    const line = await invoke(app, words('--token SEKRET --nope'))
    const variable = await invoke(app, [], { env: { APP_TOKEN: 'SEKRET', APP_API_KEY: 'other' } })
    assert.match(line.stderr, /app --token … --nope/)
    assert.match(variable.stderr, /with \*\*\*/)
  })

  for (const [definitions, reason] of [
    [[{ name: 'a1', renamedFrom: 'b1' }, { name: 'b1' }], 'DUPLICATE_ALIAS'],
    [[{ name: 'a1', renamedFrom: 'a1' }], 'CONTRADICTION'],
    [[{ name: 'a1', renamedFrom: 'b1', hiddenAliases: ['b1'] }], 'CONTRADICTION'],
    [[{ name: 'a1', renamedFrom: '--b1' }], 'INVALID_ALIAS'],
    [[{ name: 'a1', renamedFrom: '' }], 'INVALID_PROPERTY'],
    [[{ name: 'a1', positional: true, hiddenAliases: ['b1'] }], 'CONTRADICTION']
  ]) {
    it(`refuses ${JSON.stringify(definitions)}`, () =>
      assert.throws(() => parse(definitions, []), { reason }))
  }
})

describe('a command with renamedFrom', () => {
  const region = { options: [{ name: 'region' }], run: echo }
  const app = config => ({
    name: 'app',
    printResult: true,
    config,
    commands: [
      { name: 'deploy', renamedFrom: 'push', ...region },
      { name: 'remove', renamedFrom: ['rm'], load: async () => ({ default: { name: 'remove', ...region } }) }
    ]
  })

  behaves(app(), [
    ['push', /^0\|.*"deploy".*\|warning: the command "push" is deprecated; use "deploy"\n$/s],
    ['rm', /^0\|.*"remove".*\|warning: the command "rm" is deprecated; use "remove"\n$/s],
    ['deploy', { path: 'deploy' }],
    ['--help', /^0\|(?!.*(push|rm\b))/s],
    ['pushh', /the commands are: deploy, remove/]
  ])
  behaves(app({ push: { region: 'a' } }), [
    ['deploy', /"region": "a".*\|warning: "push" in the config is deprecated; use "deploy"\n$/s],
    ['remove', { path: 'remove' }]
  ])
  behaves(app({ deploy: { region: 'new' }, push: { region: 'old' } }), [['deploy', /"region": "new"/]])
})
