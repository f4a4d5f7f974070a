import { behaves, echo } from '../support/program.js'

describe('a typo beside a built-in option', () => {
  const app = {
    name: 'app',
    version: '1',
    completion: true,
    printResult: true,
    options: [{ name: 'v', type: Boolean }],
    commands: [
      { name: 'db', commands: [{ name: 'seed' }] },
      { name: 'free', loose: true, run: echo }
    ]
  }
  behaves(app, [
    ['db seed -branch main', /^2\|\|error: unknown option -b/],
    ['db seed -hx', /^2\|\|error: unknown option -x/],
    ['db seed -vh', /^0\|Usage: app db seed/],
    ['db seed -x -h', /^0\|Usage: app db seed/],
    ['free -xh', { path: 'free', v: false, x: true, h: true, _: [] }],
    ['db sede --help', /^2\|\|error: unknown command "sede"/],
    ['db --help sede', /^2\|\|error: unknown command "sede"/],
    ['bd --version', /^2\|\|error: unknown command "bd"/],
    ['--completion bash bd', /^2\|\|error: unknown command "bd"/],
    ['--version=2', /^2\|\|error: invalid value "2" for --version/],
    ['--version=true', /^0\|1\n/]
  ])
  behaves(
    { name: 'app', run() {}, options: [{ name: 'file', positional: true }], commands: [{ name: 'init' }] },
    [
      ['help inti', /^2\|\|error: unknown command "inti"/],
      ['a.txt --help', /^0\|Usage/]
    ]
  )
})

describe('helpOption and versionOption', () => {
  const app = fields => ({ name: 'app', version: '1.0', commands: [{ name: 'go', run() {} }], ...fields })
  behaves(app({ versionOption: { aliases: ['v'], inherited: true }, helpOption: { aliases: ['?'] } }), [
    ['-v', /^0\|1.0\n\|$/],
    ['go -v', /^0\|1.0\n\|$/],
    ['go --version', /^0\|1.0\n\|$/],
    ['go -?', /^0\|Usage: app go.*-h, -\?, --help.*-v, --version/s]
  ])
  behaves(app({ versionOption: { aliases: ['v'] } }), [['go -v', /^2\|\|error: unknown option -v/]])
})
