// Installed scripts depend on every byte here. Add a version rather than change these expectations.
import assert from 'node:assert/strict'
import { call } from './support/ask.js'

const app = {
  name: 'app',
  completion: true,
  options: [
    { name: 'color', attachedOnly: true, description: ' One\r\n\ttwo \x07 ' },
    { name: 'cold', type: Boolean },
    { name: 'echo', complete: prefix => [`${prefix}.`] },
    { name: 'files', separator: ',', complete: 'file' },
    { name: 'out', complete: 'directory' }
  ],
  run: () => assert.fail('the handler ran')
}

describe('the completion request, version 1', () => {
  const answers = {
    'words and parts with their descriptions': [
      [':--col'],
      'head\t\npart\t--color=\tOne two \\x07\nword\t--cold\t\n'
    ],
    'a head and files': [[':--files=a,b'], 'head\t--files=a,\nfile\n'],
    directories: [[':--out', ':'], 'head\t\ndirectory\n'],
    'percent escapes as UTF-8': [[':--echo', ':%22%c3%A9%2541é%'], 'head\t\nword\t"é%41é%.\t\n'],
    'nothing where the head has a line break': [[':--files=a%0Aend%0A,'], 'head\t\n'],
    'a line with --help in it': [[':--help', ':--cold'], 'head\t\nword\t--cold\t\n']
  }
  for (const [title, [words, lines]] of Object.entries(answers)) {
    it(`answers with ${title}`, async () => {
      const result = await call(app, ['--argdef-complete=1', ...words])
      assert.deepEqual(result, { code: 0, stdout: `\nargdef-answer-1\n${lines}end\n`, stderr: '' })
    })
  }

  for (const argv of [
    ['--argdef-complete=2', ':'],
    ['--argdef-complete=1'],
    ['--argdef-complete=1', 'bare']
  ]) {
    it(`refuses ${argv.join(' ')}`, async () => {
      const { code, stdout, stderr } = await call(app, argv)
      assert.deepEqual([code, stdout], [2, ''])
      assert.match(stderr, /cannot read this completion request/)
    })
  }

  it('is an unknown option without completion: true, or after the first argument', async () => {
    for (const result of [
      await call({ ...app, completion: false }, ['--argdef-complete=1', ':']),
      await call(app, ['--cold', '--argdef-complete=1', ':'])
    ]) {
      assert.deepEqual([result.code, result.stdout], [2, ''])
      assert.match(result.stderr, /unknown option --argdef-complete/)
    }
  })
})
