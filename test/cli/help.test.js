import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import { helpText, manPage, markdown } from 'argdef/cli'
import { date } from 'argdef/setters'
import markdownIt from 'markdown-it'
import MarkdownIt from 'markdown-it'
import stringWidth from 'string-width'
import { app, assertLiteral, LONG_URL } from '../support/awkward-help.js'
import { issuesOf } from '../support/parsing.js'
import { runCaptured } from '../support/program.js'

describe('helpText', () => {
  it('shows a subcommand with what it inherits, less what it shadows', async () => {
    const text = await helpText(
      { ...app, options: app.options.slice(0, 2) },
      { path: 'd', color: false, width: 80 }
    )
    assert.equal(
      text.slice(text.indexOf('Usage')),
      `Usage: app deploy [options] --target <target>

Options:
  -v, --target <target>  Where to. [required]
  -h, --help             Show this help.

Global options:
      --verbose          Say more \\x1b[2J now. [repeatable]
      --mode <mode>      [choices: dev, "a, b"] [default: dev] [env: MODE]
                         [deprecated: use --env]

Examples:
  app deploy

Deploy footer.
`
    )
    await assert.rejects(helpText(app, { path: ['nope'] }), /no subcommand "nope"/)
  })

  for (const [definition, shown, modes] of [
    [{ name: 'x', type: Number, defaultValue: 0 }, '-x <number> [default: 0]'],
    [{ name: 'x', type: Boolean, negatable: true }, '-x, --no-x'],
    [
      { name: 'on', type: Boolean, negatable: true, aliases: ['o', 'up'], defaultValue: false },
      '-o, --[no-]on, --[no-]up [default: false]'
    ],
    [{ name: 'when', attachedOnly: true, bareValue: 'a' }, '--when[=<when>]'],
    [{ name: 'when', attachedOnly: true, defaultValue: '' }, '--when=<when> [default: ""]'],
    [{ name: 'id', bareValue: true, multiple: true }, '--id [<id>...]'],
    [
      { name: 'tag', separator: ',', defaultValue: ['a', 'b'] },
      '--tag <tag>[,...] [repeatable] [default: a, b]'
    ],
    [{ name: 'at', arity: 2, type: Number, defaultValue: [1, 2] }, '--at <number> <number> [default: 1 2]'],
    [{ name: 'at', arity: 2, typeLabel: '<x> <y>' }, '--at <x> <y>'],
    [
      { name: 'def', keyed: true, bareValue: '', defaultValue: { a: 'b' } },
      '--def <key>[=<value>] [repeatable] [default: a=b]'
    ],
    [{ name: 'ext', keyed: true, type: Boolean }, '--ext <key> [repeatable]'],
    [{ name: 'lines', numberShorthand: true }, '-NUM, --lines <lines>'],
    [{ name: 'sub', nested: { options: [] }, defaultValue: {} }, '--sub [ ... ]'],
    [
      { name: 'day', type: date(), defaultValue: new Date(0) },
      '--day <date> [default: 1970-01-01T00:00:00.000Z]'
    ],
    [
      { name: 'data', type: JSON.parse, defaultValue: { a: 1 }, deprecated: '' },
      '--data <data> [default: {"a":1}] [deprecated]'
    ],
    [{ name: 'size', type: Number, defaultValue: 2048, format: size => `${size / 1024}k` }, '[default: 2k]'],
    [{ name: 'out' }, ' -out <out>', { singleDashLong: true }],
    [{ name: 'src', defaultOption: true, multiple: true, required: true }, 'app [options] <src>...'],
    [{ name: 'tail', rest: true }, 'app [options] [-- <tail>...]'],
    [
      { name: 'tail', rest: true, required: true },
      'app [options] <tail>...',
      { stopAtFirstPositional: true }
    ],
    [
      { name: 'file', positional: true },
      'Usage: app [options] [file] app [options] <command>',
      { run() {}, commands: [{ name: 'a' }] }
    ]
  ]) {
    it(`shows ${shown}`, async () => {
      const text = await helpText({ name: 'app', options: [definition], ...modes }, { color: false })
      assert.ok(text.replace(/\s+/g, ' ').includes(`${shown} `), text)
    })
  }

  for (const width of [40, 57, 80, 120]) {
    it(`fits ${width} columns, and breaks no word or URL`, async () => {
      const text = await helpText(app, { width, color: false })
      for (const line of text.split('\n'))
        assert.ok(stringWidth(line) <= width || line.trim() === LONG_URL, line)
      for (const whole of [LONG_URL, 'well-known-hyphenated', 'default-directory', 'C:\\temp\\new'])
        assert.ok(text.includes(whole), whole)
      assert.doesNotMatch(text, /^ *[。、]| $/m)
      assertLiteral(text)
      assert.equal(stripVTControlCharacters(await helpText(app, { width, color: true })), text)
    })
  }

  it('lines descriptions up by display width', async () => {
    const lines = (await helpText(app, { width: 100, color: false })).split('\n')
    const column = word => stringWidth(lines.find(line => line.includes(word)).split(word)[0])
    assert.equal(column('ビルドの'), column('Say more'))
  })

  it('fits the terminal, and colours only there unless told', async () => {
    const terminal = { isTTY: true, columns: 50 }
    const print = async options => (await runCaptured(app, '--help', options)).stdout
    assert.equal(await print({ terminal }), await helpText(app, { width: 50, color: true }))
    assert.equal(
      await print({ terminal, env: { NO_COLOR: '1' } }),
      await helpText(app, { width: 50, color: false })
    )
    assert.equal(
      await print({ terminal, env: { FORCE_COLOR: '0' } }),
      await helpText(app, { width: 50, color: false })
    )
    assert.equal(await print(), await helpText(app, { width: 80, color: false }))
    assert.equal(await print({ env: { FORCE_COLOR: '1' } }), await helpText(app, { width: 80, color: true }))
  })

  it('hands a plain model to a layout of its own', async () => {
    const model = JSON.parse((await runCaptured({ ...app, help: JSON.stringify }, '-h')).stdout)
    assert.deepEqual(model.commands, [
      { name: 'deploy', aliases: ['d'], description: 'Upload.', isDefault: false }
    ])
    assert.deepEqual(
      model.groups.map(group => group.title),
      ['Options', 'Build', '出力 "x"']
    )
    assert.doesNotMatch(JSON.stringify(model), /hunter2|internal/)
  })
})

describe('markdown', () => {
  it('covers the whole tree, and renders descriptions as written', async () => {
    const html = new MarkdownIt({ html: true }).render(await markdown(app))
    assert.match(html, /<h2>app deploy<\/h2>/)
    assert.ok(html.includes('href="https://example.com/a_b_(c)?d=e&amp;f"'))
    assert.doesNotMatch(html, /<(b|em|s|ol|table)>|<li>dash|href="u"/)
    const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' }
    assertLiteral(html.replace(/<[^>]*>/g, '').replace(/&\w+;/g, entity => entities[entity]))
  })
})

describe('manPage', () => {
  it('is dated by SOURCE_DATE_EPOCH, and covers the whole tree', async () => {
    process.env.SOURCE_DATE_EPOCH = '86400'
    const page = await manPage(app).finally(() => delete process.env.SOURCE_DATE_EPOCH)
    assert.match(page, /^\.TH "APP" 1 1970-01-02 .*\.SH "APP DEPLOY".*Deploy footer/s)
  })
})

const helpOf = (options, more) => helpText({ name: 'app', options }, { color: false, width: 120, ...more })

describe('a default or a choice that is an object', () => {
  class Level {}
  class Version {
    toString = () => '1.2'
  }
  const type = text => text
  for (const [defaultValue, note] of [
    [new Set(['a', 'b']), '[default: a,b]'],
    [new Map([['k', 1]]), '[default: {"k":1}]'],
    [[{ a: 1 }], '[default: [{"a":1}]]'],
    [new Version(), '[default: 1.2]'],
    [new Level(), ''],
    [{ big: 1n }, ''],
    [() => 1, '']
  ]) {
    it(`is shown as ${note || 'nothing'}`, async () => {
      assert.equal(/--xy <xy> *(.*)/.exec(await helpOf([{ name: 'xy', type, defaultValue }]))[1], note)
    })
  }

  it('is readable among the choices', async () => {
    const options = [{ name: 'xy', type: JSON.parse, choices: [{ a: 1 }] }]
    assert.match(await helpOf(options), /\[choices: \{"a":1\}\]/)
    assert.match(issuesOf(options, '--xy 1')[0].message, /expected one of \{"a":1\}/)
  })
})

describe('a negatable option whose negation is another option', () => {
  it('is shown without it', async () => {
    const options = [
      { name: 'cache', aliases: ['store'], type: Boolean, negatable: true },
      { name: 'no-cache', type: Boolean }
    ]
    assert.match(await helpOf(options), / --cache, --\[no-\]store\n/)
  })
})

describe('an address in Markdown', () => {
  for (const [before, address, after] of [
    ['See ', 'https://de.wikipedia.org/wiki/Größe', '.'],
    ['(', 'https://ja.wikipedia.org/wiki/東京_(曖昧さ回避)', ')'],
    ['', 'https://example.com/docs', 'を参照。'],
    ['*', "https://example.com/a!b*c$d'e[1]_f", '*, ok!'],
    ['At!', 'www.example.com/a_b', '?']
  ]) {
    it(`is one link: ${address}`, async () => {
      const text = await markdown({ name: 'app', description: before + address + after })
      const { children } = markdownIt()
        .parse(text, {})
        .filter(token => token.type === 'inline')[1]
      const start = children.findIndex(token => token.type === 'link_open')
      assert.equal(decodeURI(children[start].attrGet('href')), address.replace(/^www/, 'http://www'))
      assert.equal(children[start + 1].content, address)
      assert.equal(children.map(token => token.content).join(''), before + address + after)
    })
  }
})

describe('an example', () => {
  const command = `app deploy ${'--tag long-word '.repeat(8)}--dry-run`
  const app = { name: 'app', examples: [command, { command: `app \\\n  ${command}`, description: 'Twice.' }] }

  it('is never broken, in help of any width, in Markdown or in a manual page', async () => {
    const inHelp = [40, 80].map(width => helpText(app, { width, color: false }))
    const roff = (await manPage(app)).replaceAll('\\-', '-')
    for (const text of [...(await Promise.all(inHelp)), await markdown(app), roff])
      assert.equal(text.split('\n').filter(line => line.endsWith(command)).length, 2, text)
  })
})
