import assert from 'node:assert/strict'
import { savedForms } from '../support/process.js'
import { APP, assertFindsTheBad, fenced, lint } from './support.js'

const BAD = 'ship status --bad'
const NOT = 'ship status --bad-not'
const blocks = (language, ...texts) => texts.map(text => fenced(text, language)).join('\n')

describe('the Markdown that argdef lint reads', () => {
  it('includes a fence right below a tag, as in MDX, and a prompt that names its folder', () =>
    assertFindsTheBad(
      `<details>\n<summary>More</summary>\n${fenced(`➜  site git:(main) ${BAD}`, 'sh')}\n</details>\n`
    ))
  const places = `# Title

Also \`ship status --bad\` in a sentence.

1. A step

   \`\`\`sh
   ${BAD}
   \`\`\`

   - deeper

         ${BAD}

> ~~~bash title="a"
> ${BAD} \\
>   --verbose
>
> ${BAD}
> ~~~

\t${BAD}

!!! note

    ship is prose here

    \`\`\`sh
    ${BAD}
    \`\`\`

<!--
${fenced(NOT)}-->

\`\`\`
${BAD}`

  it('has its lines counted in lists, quotes and indented blocks', () => assertFindsTheBad(places))

  it('reads alike however it was saved', () => {
    const expected = lint([APP, 'a.md'], { 'a.md': places })
    assert.match(expected.stdout, /8 with faults/)
    for (const [form, bytes] of Object.entries(savedForms(places)))
      assert.deepEqual(lint([APP, 'a.md'], { 'a.md': bytes }), expected, form)
  })

  it('holds command lines only in the languages of shells', () =>
    assertFindsTheBad(
      [
        ...['', 'Bash', 'zsh', 'shell', 'console', 'shell-session', '{.sh}', 'sh{1}'].map(each =>
          fenced(BAD, each)
        ),
        ...['js', 'json', 'yaml', 'diff', 'output', 'powershell'].map(each =>
          fenced(`${NOT}\n$ ${NOT}`, each)
        ),
        fenced(`${NOT}\n$ ${BAD}`, 'text')
      ].join('')
    ))

  it('has output below its prompts', () =>
    assertFindsTheBad(
      blocks(
        'console',
        ...[
          '$',
          '  $',
          '%',
          '❯',
          '>',
          'me@host:~/a$',
          '[me@host a]$',
          '(venv) $',
          '~/a $',
          'root@host:/#'
        ].map(prompt => `${prompt} ${BAD}\n${NOT}\nit's "open\n\n${prompt} ${BAD}`),
        `${NOT}\n$\n${NOT}\n$ # ${NOT}\n$ npm start\n> ${NOT}`,
        `$ ${BAD} \\\n> --verbose \\\n    > out\n${NOT}`,
        `$ echo "open\n$ ${BAD}\nclosed"`,
        `$ cat <<END\n$ ${NOT}\nEND\n$ ${BAD}`,
        `$ for a in b; do\n> ${BAD}\n> done\n${NOT}`
      ) + fenced(`${BAD}\n$ ${BAD}\n${NOT}`)
    ))

  it('has statements of several lines', () =>
    assertFindsTheBad(
      blocks(
        'sh',
        `ship deploy \\\n  prod \\ \n  --force \\  # why\n  --note "a\n${NOT}\n"\n${BAD}`,
        `# a comment \\\n${BAD}\n# ${NOT}\n${BAD} \\`,
        `cat <<-'END' |\n\t${NOT}\n\tEND\n${BAD}\n${BAD}`,
        `ship deploy prod <<END\n${NOT}\n$(${NOT})\nEND\n${BAD}`,
        `cat a |\n  ${BAD} &&\n  ${BAD}`,
        `case $1 in\n  a) ${BAD} ;;\n  b)\n    ${BAD}\nesac\nf() {\n  ${BAD}\n}`,
        `list=(\n  ${NOT}\n)\nexport A=$(\n  ${BAD}\n)`,
        `It's done (really\n${BAD}\nThat's all)\nif you like, say "so\n${BAD}`
      )
    ))

  it('has help, reports and other programs, which are passed over', () =>
    assertFindsTheBad(
      blocks(
        '',
        `ship deploys sites\n\nUsage: ship [options]\n\nCommands:\n  ${NOT}  Shows it`,
        `ship deploy TARGET\n\nOptions:\n  --force`,
        `$ ship --help\n  Usage\n    $ ${NOT}\n  Examples\n    $ ${BAD}\nUSAGE\n  $ ${NOT}\n$ ${BAD}`,
        `cat > a.yml <<END\noptions:\nEND\n${BAD}`,
        `  -f, --force   Goes on, where\n                ${NOT} would stop`,
        `Now run \`${NOT}\`.\n${BAD}`,
        `error: unknown option\n  ${NOT}\n              ^^^^^^^^^`,
        'ship v1.2.0 is ready\nship 1.2.0\nship - deploys sites\nship: no\nship = load()\nship(a)\nship is a tool\nship settings:',
        `npm install ${NOT}\nyarn add ${NOT}\necho ${NOT}\nshipit --bad-not\nsudo -u ${NOT}\nnpx -p ${NOT}`,
        'https://example.com/ship --bad-not\nme@host:ship --bad-not\n$0 --bad-not\nsudo'
      ) + fenced(`${BAD}\nUsage:\n  ${NOT}`)
    ))

  it('skips the one block after the comment', () =>
    assertFindsTheBad(
      [
        `<!-- argdef-lint: skip -->\n${fenced(NOT)}${fenced(BAD)}`,
        `<!--argdef-lint:skip-->\n\nA sentence.\n\n    ${NOT}\n`,
        `- Wrong: <!-- argdef-lint: skip because it fails -->\n  ~~~\n  ${NOT}\n  ~~~\n`,
        `<!-- argdef-lint: skip -->\n${fenced('a', 'js')}${fenced(BAD)}`,
        `Write \`<!-- argdef-lint: skip -->\`.\n${fenced(BAD)}`,
        fenced('<!-- argdef-lint: skip -->', 'md') + fenced(BAD)
      ].join('\n')
    ))
})

describe("a fence's content", () => {
  it('is literal, even where its last line looks like a tag', () => {
    const block = fenced('ship deploy \\\n  <target>')
    const indented = margin => block.replace(/^(?=.)/gm, margin)
    const markdown = [
      block,
      `<Tab>\n${block}</Tab>\n`,
      `- Run:\n${indented('  ')}`,
      `!!! note\n\n${indented('    ')}`
    ].join('\n')
    const app = JSON.stringify({
      name: 'ship',
      commands: [
        { name: 'deploy', handler: true, options: [{ name: 'target', positional: true, required: true }] }
      ]
    })
    for (const text of [markdown, markdown.replaceAll('\n', '\r\n')]) {
      const { stdout, stderr } = lint(['app.json', 'a.md'], { 'app.json': app, 'a.md': text })
      assert.deepEqual([stdout, stderr], ['ok: checked 4 lines (0 in examples, 4 in 1 file)\n', ''])
    }
  })
})
