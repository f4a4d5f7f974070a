// The errors and the help of a program with many commands.
import assert from 'node:assert/strict'
import { ParseError } from 'argdef'
import { helpText, manPage, markdown } from 'argdef/cli'
import { invoke } from 'argdef/testing'
import { words } from '../support/parsing.js'
import { binary, node } from '../support/process.js'
import { behaves } from '../support/program.js'

const create = {
  name: 'create',
  options: [{ name: 'token', secret: true }],
  run: ({ token }) => assert.fail(`no ${token}`)
}
const app = {
  name: 'acme',
  completion: true,
  showConfig: true,
  commands: [{ name: 'project', commands: [create] }]
}

describe('the pointer to help', () => {
  behaves(app, [
    ['project create --nope', /\nRun "acme project create --help" for usage\.\n$/],
    ['project craete', /\nRun "acme project --help" for usage\.\n$/],
    ['project create', /^1\|\|error: no undefined\n$/]
  ])
  behaves({ ...app, defaultCommand: 'project', singleDashLong: true }, [
    ['-nope', /\nRun "acme -help" for usage\.\n$/]
  ])
  behaves({ ...app, messages: { seeHelp: '' } }, [['--nope', /\^\n$/]])
})

describe("onError's context", () => {
  it('reports what run would have', async () => {
    const reporting = { ...app, onError: (error, { report }) => report(error) }
    for (const line of ['project create --token SEKRET --nope', 'project create --token SEKRET', 'nope'])
      assert.deepEqual(await invoke(reporting, words(line)), await invoke(app, words(line)))
  })

  it('masks the secrets of the run', async () => {
    const onError = (error, { mask, stdout }) =>
      void stdout.write(mask(JSON.stringify([error instanceof ParseError, error.message])))
    assert.equal(
      (await invoke({ ...app, onError }, words('project create --token SE"KRET'))).stdout,
      '[false,"no ***"]'
    )
  })
})

describe('topics', () => {
  const topics = [
    {
      name: 'environment',
      description: 'The variables.',
      text: 'ACME_TOKEN signs you in.\n\n.Nothing <else>.'
    }
  ]
  const withTopics = { ...app, topics }
  behaves(withTopics, [
    ['--help', /\nHelp topics:\n {2}environment {2}The variables\.\n/],
    ['project --help', /^0\|(?!.*environment)/s],
    ['help environment', /^0\|ACME_TOKEN signs you in\.\n\n\.Nothing <else>\.\n\|$/],
    ['help enviroment', /^2\|.*did you mean environment\?/s],
    ['environment', /^2\|\|error: unknown command/],
    ['--argdef-complete=1 :help :e', /word\tenvironment\tThe variables\./]
  ])
  behaves(
    {
      name: 'tool',
      topics,
      options: [{ name: 'file', positional: true }],
      printResult: true,
      run: values => values
    },
    [
      ['help environment', /^0\|ACME_TOKEN/],
      ['environment', { file: 'environment' }]
    ]
  )

  it('are printed by parseOrExit', () => {
    const spec = JSON.stringify({
      name: 'tool',
      topics,
      options: [{ name: 'files', positional: true, multiple: true }]
    })
    const source = `import { parseOrExit } from 'argdef/cli'; await parseOrExit(${spec}, ['help', 'environment'])`
    assert.match(node(['--input-type=module', '-e', source]).stdout, /^ACME_TOKEN/)
  })

  it('are in the Markdown and the manual page', async () => {
    assert.match(
      await markdown(withTopics),
      /\n## acme help environment\n\nACME\\_TOKEN signs you in\.\n\n\.Nothing \\<else\\>\.\n$/
    )
    assert.match(await manPage(withTopics), /\.SH "ACME HELP ENVIRONMENT"\nACME_TOKEN .*\n\.sp\n\\&\.Nothing/)
  })

  it('must be well formed, and have names of their own', async () => {
    await assert.rejects(invoke({ ...app, topics: [{ name: 'a' }] }), { reason: 'INVALID_PROPERTY' })
    const twice = [1, 2].map(() => ({ name: 'same', text: '' }))
    for (const topics of [[{ name: 'project', text: '' }], twice])
      await assert.rejects(invoke({ ...app, topics }), { reason: 'DUPLICATE_NAME' })
    const input = JSON.stringify({ name: 'a', commands: [{ name: 'b' }], topics: [{ name: 'b', text: '' }] })
    assert.match(
      node([binary('argdef'), 'check', '-'], { input }).stderr,
      /its topic "b" has the name of a subcommand/
    )
  })
})

describe('help', () => {
  it('gives a help function the usual text, the width and the colour', async () => {
    const help = (_, { text, width, color }) => `${text}${width} ${color}`
    const look = { width: 50, color: false }
    assert.equal(await helpText({ ...app, help }, look), `${await helpText(app, look)}50 false\n`)
  })

  it('lists --show-config with the global options', async () => {
    assert.match(await helpText(app, { path: 'project create' }), /\nGlobal options:\n +--show-config/)
  })
})
