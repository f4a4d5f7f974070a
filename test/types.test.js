import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as allSetters from 'argdef/setters'
import camelCase from 'lodash.camelcase'
import { COMPILERS, node, root } from './support/process.js'
import { createRandom } from './support/random.js'
import { typeScriptProject as project } from './support/typescript-project.js'

function compile(compiler, project, ...flags) {
  return node([join(root, 'node_modules', compiler, 'bin/tsc'), '-p', project, '--pretty', 'false', ...flags])
}

function assertCompiles({ status, stdout }) {
  assert.equal(stdout, '')
  assert.equal(status, 0)
}

const EVERY_ENTRY = `
  import commandLineArgs, { define, parse, safeParse } from 'argdef'
  import { command, middleware, parseOrExit } from 'argdef/cli'
  import { configFiles } from 'argdef/config'
  import { invoke } from 'argdef/testing'
  import { json, pattern, url } from 'argdef/setters'
  export const loose: commandLineArgs.CommandLineOptions = commandLineArgs([{ name: 'a' }])
  export const options = [{ name: 'site', type: url(), required: true }] as const
  export const href: string = parse(options).site.href
  export const site = middleware({ options, setup: values => ({ href: values.site.href }) })
  export const app = command({ name: 'app', use: [middleware({ use: [site] })] })
  export const made = command.with({ inherits: options, use: [site], camelCase: true }).with({ dotted: true })
  export const setters = [json<number[]>(), pattern(/a/), pattern(/(?<a>.)/, { a: 1 })] as const
  export const config = configFiles({ name: 'app' })
  export const nested = parse([{ name: 'a.b' }], { dotted: true })
  export const result = invoke(app)
  export const computed = define([
    { name: 'a', choices: ['x'], computeDefault: values => (values.b ? 'x' : undefined) },
    { name: 'b', complete: async (_prefix, line) => [(await line.values()).a ?? ''] },
    { name: 'c', check: (_c, values) => values.b, complete: (_prefix, { given }) => given.a ?? [] }
  ])
  export const used = middleware({ inherits: computed, options: [{ name: 'd', computeDefault: ({ b }) => b }] })
  export const safe = safeParse(computed, { camelCase: true, partial: true })
  export const script = parseOrExit({ options: computed, dotted: true })`

for (const compiler of COMPILERS) {
  describe(`types, on ${compiler}`, () => {
    it('accepts and refuses what test/types says', () => {
      assertCompiles(compile(compiler, 'test/types'))
    })

    it('needs no other declarations, and lets users emit their own', () => {
      const flags = { module: 'nodenext', noEmit: false, declaration: true, exactOptionalPropertyTypes: true }
      assertCompiles(compile(compiler, project(EVERY_ENTRY, flags)))
      assertCompiles(
        compile(compiler, project(EVERY_ENTRY, { module: 'esnext', moduleResolution: 'bundler' }))
      )
    })

    it('says in words what is wrong with a definition', () => {
      const source = readFileSync(join(root, 'test/types/parse.ts'), 'utf8')
      const faulty = source.slice(source.lastIndexOf('\ndefine([')).replaceAll('@ts-expect-error', '')
      const { stdout } = compile(compiler, project(`import { define, parse } from 'argdef'${faulty}`))
      assert.match(stdout, /an earlier definition has the name or alias x/)
      assert.match(stdout, /requierd is not a field of a definition/)
      assert.match(stdout, /the default is not one of the choices/)
      assert.match(stdout, /no option is named nope/)
    })

    it('says in words what is wrong with a check, a setup or a script', () => {
      const source = `import { define, middleware, parseOrExit } from 'argdef/cli'
        define([{ name: 'n', type: Number, check: (n: string) => n }])
        middleware({ setup: () => ({ env: 1 }) })
        parseOrExit({ name: 'serve', run() {} })`
      const { stdout } = compile(compiler, project(source))
      assert.match(stdout, /the check does not take the option's type/)
      assert.match(stdout, /the context already has env/)
      assert.match(stdout, /parseOrExit runs no handler/)
    })

    it('keeps the type of every setter that is written inline, in each function', () => {
      const setters = {
        'boolean()': 'boolean',
        'bytes()': 'number',
        'date()': 'Date',
        'duration({ min: 1 })': 'number',
        'integer()': 'number',
        'json()': 'unknown',
        'json<{ a: 1 }>()': '{ a: 1 }',
        'literal()': 'string | number | boolean | null | undefined',
        'number()': 'number',
        'path()': 'string',
        'pattern(/x/)': 'string',
        'pattern<{ a: string }>(/(?<a>x)/)': '{ a: string }',
        'pattern(/(?<a>x)/, { a: 1 })': 'Record<string, string | undefined> & { a: string | number }',
        'regexp()': 'RegExp',
        'url()': '{ href: string }'
      }
      const imported = [...new Set(Object.keys(setters).map(call => /\w+/.exec(call)[0]))]
      assert.deepEqual(imported, Object.keys(allSetters))
      const checks = Object.entries(setters).flatMap(([call, type]) =>
        ['', ", { name: 'c', check: c => c.trim() }"].flatMap(more => {
          const options = `[{ name: 'n', count: true }, { name: 'it', type: ${call}, required: true }${more}]`
          const check = values =>
            `void (typeOf(${values}.it).is<${type}>(), typeOf(${values}.n).is<number>())`
          const callback = `values => ${check('values')}`
          return [
            `{ const values = parse(${options}, { check: ${callback} }); ${check('values')} }`,
            `{ const values = parse(define(${options})); ${check('values')} }`,
            `{ const result = safeParse(${options}); if (result.ok) ${check('result.values')} }`,
            `{ const values = createParser(${options}).parse(); ${check('values')} }`,
            `parseOrExit(${options}).then(${callback})`,
            `parseOrExit({ options: ${options}, check: ${callback} }).then(${callback})`,
            `command({ name: 'a', options: ${options}, check: ${callback}, run: ${callback} })`,
            `command.with({ camelCase: true })({ name: 'a', options: ${options}, run: ${callback} })`,
            `middleware({ options: ${options}, setup: ${callback} })`,
            ...(more
              ? []
              : [
                  `command({ name: 'a', inherits: ${options}, run: ${callback} })`,
                  `command.with({ inherits: ${options} })({ name: 'a', run: ${callback} })`
                ])
          ]
        })
      )
      const imports = `import { createParser, define, parse, safeParse } from 'argdef'
        import { command, middleware, parseOrExit } from 'argdef/cli'
        import { ${imported} } from 'argdef/setters'
        import { typeOf } from './expect.js'`
      assertCompiles(compile(compiler, project([imports, ...checks].join('\n'))))
    })

    it('camel-cases keys as lodash does', () => {
      const { list, pick } = createRandom(2)
      const names = Array.from(
        { length: 400 },
        () => `${list(7, () => pick([...'abXY12-_.'])).join('')}${pick([...'aX1'])}`
      )
      const checks = names.map(
        name =>
          `typeOf(commandLineArgs([{ name: '${name}', type: Boolean }], { camelCase: true })).is<{ '${camelCase(name)}'?: boolean }>()`
      )
      const imports = "import commandLineArgs from 'argdef'\nimport { typeOf } from './expect.js'"
      assertCompiles(compile(compiler, project([imports, ...checks].join('\n'))))
    })

    it('checks 200 definitions, down to a fault in the last', () => {
      const definitions = Array.from(
        { length: 200 },
        (_, at) => `{ name: 'o-${at}', type: Number, defaultValue: ${at} },`
      )
      const checked = definitions.map(text => text.replace('}', ', check: n => n.toFixed() }'))
      const source = `import { define, parse } from 'argdef'
        export const last: number = parse([${definitions.join('')}], { camelCase: true }).o199
        define([${checked.join('')}])
        define([${definitions.join('')}
          // @ts-expect-error
          { name: 'o-198' }
        ])`
      assertCompiles(compile(compiler, project(source)))
    })

    // Unlike a time, the count is the same on every machine. A type that walks all the definitions for each gives millions.
    it('does little work for 200 definitions that depend on each other', () => {
      const kinds = [
        () => 'type: Number, defaultValue: 1',
        at => `choices: ['a', 'b'], choiceDescriptions: { a: 'Text.' }, renamedFrom: 'old-${at}'`,
        at => `requiredIf: { 'o-${at - 1}': 'a' }`,
        at => `computeDefault: ${at % 20 === 3 ? "values => values['o-0'].toFixed()" : "() => 'a'"}`,
        at => `required: true, hiddenAliases: ['also-${at}']`
      ]
      const definitions = Array.from({ length: 200 }, (_, at) => `{ name: 'o-${at}', ${kinds[at % 5](at)} }`)
      const source = `import { define, parse } from 'argdef'
        export const last: string = parse(define([${definitions}]), { camelCase: true }).o198`
      const flags = ['--extendedDiagnostics', '--skipLibCheck']
      const { status, stdout } = compile(compiler, project(source), ...flags)
      assert.equal(status, 0, stdout)
      assert.ok(/Instantiations: +(\d+)/.exec(stdout)[1] < 1_000_000, stdout)
    })
  })
}

describe('types, with the module resolution of older projects', () => {
  it('finds every entry point', () => {
    const older = { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true }
    assertCompiles(compile('typescript-5.4', project(EVERY_ENTRY, older)))
  })
})
