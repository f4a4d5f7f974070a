// A program whose texts every layout must show as they were written.
import assert from 'node:assert/strict'

const LITERAL = [
  '{"a":1} *.{js,ts} C:\\temp\\new a|b <b> &amp; `tick` _x_ [l](u) ~~s~~ # $x$ \\fB "q" ^',
  ".SH dot\n'quote\n- dash\n1. one\n    indented\n===\n\nSecond paragraph. End.",
  'é — 日本語 😀 https://example.com/a_b_(c)?d=e&f'
]
export const LONG_URL = 'https://example.com/a/very/long-path/that-does/not-fit/in-forty-columns'
const JAPANESE =
  'ビルドの出力先ディレクトリを指定します。省略した場合はdefault-directoryが使われ、既存のファイルは上書きされます。'

const deploy = {
  name: 'deploy',
  description: LITERAL[1],
  options: [{ name: 'target', alias: 'v', required: true, description: 'Where to.' }],
  examples: ['app deploy'],
  footer: 'Deploy footer.'
}
export const app = {
  name: 'app',
  version: '1.0.0',
  description: 'Does things.',
  options: [
    { name: 'verbose', alias: 'v', count: true, description: 'Say more \x1b[2J\tnow.' },
    {
      name: 'mode',
      choices: ['dev', 'a, b'],
      defaultValue: 'dev',
      env: 'MODE',
      group: 'Build',
      deprecated: 'use --env'
    },
    { name: 'out', description: JAPANESE, group: ['Build', '出力 "x"'], typeLabel: '場所' },
    { name: 'docs', description: `See ${LONG_URL} for a well-known-hyphenated word 👨‍👩‍👧.` },
    { name: 'token', secret: true, defaultValue: 'hunter2', choices: ['hunter2'] },
    { name: 'internal', hidden: true },
    ...LITERAL.map((description, at) => ({ name: `literal-${at}`, type: Boolean, description }))
  ],
  commands: [
    { name: 'deploy', aliases: ['d'], description: 'Upload.', load: async () => ({ default: deploy }) },
    { name: 'debug', hidden: true }
  ],
  examples: [{ command: "app --out '```' \\\n  .deploy", description: '.Ship *it*' }, 'app d'],
  footer: 'The end.'
}
const squeezed = text => text.replace(/\s+/g, '')

export function assertLiteral(rendered) {
  for (const text of [...LITERAL, JAPANESE, LONG_URL, '.Ship *it*', "app --out '```' \\ .deploy"])
    assert.ok(squeezed(rendered).includes(squeezed(text)), `${text}\n${rendered}`)
  assert.doesNotMatch(rendered, /hunter2|internal|debug|\x1b/)
}
