import assert from 'node:assert/strict'
import { join, resolve } from 'node:path'
import { configFiles } from 'argdef/config'
import { boolean, bytes, literal, path } from 'argdef/setters'
import YAML from 'yaml'
import { z } from 'zod'
import { acme, PROJECT, USER } from './support.js'

const run = values => values

describe('config set', () => {
  describe('stores', () => {
    for (const [definition, typed, stored, result = stored] of [
      [{}, ['007'], '007'],
      [{}, ['true'], 'true'],
      [{}, [''], ''],
      [{ type: Number }, ['-1.50'], -1.5],
      [{ type: BigInt }, ['12345678901234567890'], '12345678901234567890'],
      [{ type: Boolean }, ['no'], false],
      [{ type: boolean() }, ['on'], true],
      [{ count: true }, ['3'], 3],
      [{ type: bytes() }, ['2kB'], '2kB', 2000],
      [{ type: literal() }, ['12'], 12],
      [{ type: text => Number.parseInt(text, 8) }, ['010'], '010', 8],
      [{ type: z.coerce.number() }, ['5'], 5],
      [{ type: async text => Number(text), check() {} }, ['5'], 5, {}],
      [{ negatable: true }, ['false'], false],
      [{ multiple: true }, ['a,b'], ['a,b']],
      [{ multiple: true, type: Number, separator: ',' }, ['1,2', '3'], [1, 2, 3]],
      [{ arity: 2, type: Number }, ['1', '2'], [1, 2]],
      [
        { arity: 2, lazyMultiple: true },
        ['a', 'b', 'c', 'd'],
        [
          ['a', 'b'],
          ['c', 'd']
        ]
      ],
      [{ keyed: true, type: Number }, ['a=1', 'b.c=2'], { a: 1, 'b.c': 2 }]
    ]) {
      it(`${typed.join(' ')} as ${JSON.stringify(stored)}, which the program then reads`, async () => {
        const { ok, data, values } = acme({}, { options: [{ name: 'it', ...definition }] })
        assert.equal(await ok(['config', 'set', 'it', ...typed]), '')
        assert.deepEqual(data(), { it: stored })
        assert.deepEqual((await values()).it, result)
      })
    }

    it('sections, entries and dotted names as objects', async () => {
      const { ok, data } = acme()
      await ok('config set d.cache.maxSize 5')
      await ok('config set deploy.wait 30s')
      await ok(['config', 'set', 'aliases.co.x', 'pr checkout --force'])
      await ok('config set data {"a":[1]}')
      assert.deepEqual(data(), {
        deploy: { cache: { 'max-size': 5 }, wait: '30s' },
        aliases: { 'co.x': 'pr checkout --force' },
        data: { a: [1] }
      })
    })

    it('a dotted name whole, where its first part is an option too', async () => {
      const { ok, data } = acme({}, { options: [{ name: 'name.first' }] })
      await ok('config set name a')
      await ok('config set name.first b')
      assert.deepEqual(data(), { name: 'a', 'name.first': 'b' })
    })
  })

  describe('refuses', () => {
    const options = [
      { name: 'pair', arity: 2 },
      { name: 'few', multiple: true, maxValues: 2 },
      { name: 'late', type: async () => assert.fail('no such thing') },
      { name: 'plugin', nested: { options: [] } }
    ]
    for (const [line, message] of [
      ['nmae x', /unknown key "nmae".*\n {2}did you mean "name"\?/],
      ['deploy.regoin eu', /did you mean "deploy.region"/],
      ['deplyo.regoin eu', /did you mean "deploy.region"/],
      ['no-force true', /did you mean "force": false/],
      ['deploy x', /write one of deploy.region, deploy.port/],
      ['reveal true', /unknown key "reveal"/],
      ['config.project true', /unknown key/],
      ['aliases. x', /unknown key/],
      ['region ue', /invalid value "ue" for "region": expected one of eu, us/],
      ['log-level debgu', /did you mean debug\?/],
      ['deploy.port 0', /"deploy.port": expected an integer from 1 to 65535/],
      ['late x', /no such thing/],
      ['force', /"force" needs a value/],
      ['name a b', /takes one value/],
      ['pair a', /takes 2 values, but got 1/],
      ['few a b c', /at most 2 values/],
      ['aliases co', /expected KEY=VALUE/],
      ['yes true', /"yes" cannot be set in a config/],
      ['config other.json', /"config" cannot be set in a config/],
      ['plugin x', /only be given on the command line/],
      [`data ${'['.repeat(64)}${']'.repeat(64)}`, /nests more than 64 deep/]
    ]) {
      it(line.slice(0, 30), () =>
        acme({ [USER]: '{ "name": "a" }' }, { options }).refuses(`config set ${line}`, message)
      )
    }

    it('a key that two commands define differently, outside their sections', async () => {
      const { refuses, ok, data } = acme(
        {},
        { commands: [{ name: 'logs', options: [{ name: 'port' }], run }] }
      )
      await refuses(
        'config set port 80',
        /"port" is ambiguous.*"deploy", "logs".*\n {2}write one of deploy.port, logs.port/
      )
      await ok('config set logs.port http')
      assert.deepEqual(data(), { logs: { port: 'http' } })
    })

    it('a key outside its section, under requireSections', async () => {
      const { refuses, ok, values } = acme({}, { requireSections: true })
      await refuses('config set region eu', /put it in the section "deploy"/)
      await ok('config set deploy.region eu')
      await ok('config set deploy.name a')
      assert.deepEqual([(await values()).region, (await values()).name], ['eu', 'a'])
    })

    it('to replace another value by an object, or an object by a value', async () => {
      const contents = {
        [USER]: '{ "deploy": 1, "aliases": "x", "profiles": [], "cache": { "maxSize": 1 } }'
      }
      const { refuses } = acme(contents, { options: [{ name: 'cache' }] })
      await refuses('config set deploy.port 1', /"deploy" in .* is in the way/)
      await refuses('config set aliases.a b', /"aliases" in .* is in the way/)
      await refuses('config set name a --profile work', /"profiles" in .* is in the way/)
      await refuses('config set cache a', /"cache" in .* is in the way/)
    })

    for (const [text, message] of [
      ['{ "name": "a" "port": 1 }', /not valid JSON.* line 1, column 15/],
      ['[]', /must hold a JSON object/],
      ['{} /* open', /never closed/],
      [Buffer.from('{ "name": "caf\xe9" }', 'latin1'), /save it as UTF-8/],
      [Buffer.from('{ "name": "a" }', 'utf16le'), /save the file as UTF-8/]
    ]) {
      it(`a file that cannot be parsed: ${text}`, async () => {
        const { refuses } = acme({ [USER]: text })
        await refuses('config set name b', message)
        await refuses('config unset name', message)
      })
    }

    it('a file that needs a loader, which it still reads', async () => {
      const name = 'xdg/acme/config.yaml'
      const { refuses, ok, text, top } = acme(
        { [name]: 'name: a\n' },
        { finding: { loaders: { '.yaml': YAML.parse } } }
      )
      await refuses('config set name b', /config\.yaml .*edit it/)
      await refuses('config unset name', /config\.yaml .*edit it/)
      assert.deepEqual(
        [await ok('config get name'), await ok('config path'), text(name)],
        ['a\n', `${join(top, name)}\n`, 'name: a\n']
      )
    })

    it('to guess a folder for the user', () =>
      acme({}, { env: { XDG_CONFIG_HOME: undefined } }).refuses(
        'config set name a',
        /no folder for your config file/
      ))
  })

  it('changes a key where the file has it, in any spelling', async () => {
    const { ok, text } = acme({ [USER]: '{ "logLevel": "info", "d": { "cache.max_size": 1 } }' })
    await ok('config set log-level debug')
    await ok('config set deploy.cache.max-size 2')
    await ok('config set deploy.port 3')
    assert.equal(text(), '{ "logLevel": "debug", "d": { "cache.max_size": 2, "port": 3 } }')
  })

  it('leaves one spelling of a key, under its current name', async () => {
    for (const [before, after] of [
      ['{ "verbosity": "info", "name": "a" }', '{ "log-level": "debug", "name": "a" }'],
      ['{ "log_level": "info", "verbosity": "info" }', '{ "log_level": "debug" }'],
      ['{ "log_level": "info", "logLevel": "info" }', '{ "logLevel": "debug" }']
    ]) {
      const { ok, text } = acme({ [USER]: before })
      await ok('config set verbosity debug')
      assert.equal(text(), after)
    }
  })

  it("does not take one command's key for another's alias", async () => {
    const commands = [
      { name: 'a', options: [{ name: 'environment', aliases: ['env'] }], run },
      { name: 'b', options: [{ name: 'env' }], run }
    ]
    const { ok, data } = acme({ [USER]: '{ "env": "b" }' }, { commands })
    await ok('config set environment a')
    assert.deepEqual(data(), { env: 'b', environment: 'a' })
  })

  it('knows the keys of lazy commands, and says when one does not load', async () => {
    const lazy = {
      name: 'lazy',
      load: async () => ({ default: { options: [{ name: 'size', type: Number }], run } })
    }
    const broken = { name: 'broken', load: () => Promise.reject(new Error('no such module')) }
    const { ok, refuses, data } = acme({}, { commands: [broken, lazy] })
    await ok('config set lazy.size 1')
    assert.deepEqual(data(), { lazy: { size: 1 } })
    await refuses('config set broken.size 1', /"broken" does not load: no such module/)
  })

  describe("and the project's file", () => {
    it('makes it at the top of the repository, or else in the working directory', async () => {
      const { ok, data, text, top } = acme()
      assert.equal(await ok('config path --project'), `${join(top, PROJECT)}\n`)
      await ok('config set name a --project')
      await ok('config --project set port 1')
      assert.deepEqual([data(PROJECT), text()], [{ name: 'a', port: 1 }, undefined])
      const loose = acme({ 'loose/keep': '' })
      const { ok: inLoose } = acme(
        {},
        { finding: { cwd: join(loose.top, 'loose') }, env: { HOME: loose.top, USERPROFILE: loose.top } }
      )
      assert.equal(await inLoose('config path --project'), `${join(loose.top, 'loose/.acmerc.json')}\n`)
    })

    it('changes the one that is read: the nearest, a package.json, or the one that is named', async () => {
      const { ok, text, data } = acme({ 'repo/package.json': '{\n\t"name": "x",\n\t"acme": {}\n}\n' })
      await ok('config set name a --project')
      assert.equal(text('repo/package.json'), '{\n\t"name": "x",\n\t"acme": {\n\t\t"name": "a"\n\t}\n}\n')
      await ok('config set name b --project --config other.json')
      assert.deepEqual([data('repo/src/other.json'), text(PROJECT)], [{ name: 'b' }, undefined])
    })

    it('changes the file that is named, with or without --project', async () => {
      const { ok, data, text, top } = acme()
      await ok('--config my.json config set name a')
      await ok('--config my.json config set port 1')
      await ok('config unset port --config my.json')
      assert.deepEqual([data('repo/src/my.json'), text()], [{ name: 'a' }, undefined])
      assert.equal(await ok('config path --config my.json'), `${join(top, 'repo/src/my.json')}\n`)
    })

    it('changes the project that a function around the files, or an option, leads to', async () => {
      const options = [{ name: 'cwd', alias: 'C' }]
      const byOption = acme({ 'other/.git': '' }, { options, finding: { directory: 'cwd' } })
      const wrapped = acme({ 'other/.git': '' }, { options })
      wrapped.app.config = (values, ...rest) =>
        configFiles({ name: 'acme', cwd: values.cwd })(values, ...rest)
      for (const { ok, data, text, top } of [byOption, wrapped]) {
        await ok(['-C', join(top, 'other'), 'config', 'set', '--project', 'name', 'a'])
        assert.deepEqual([data('other/.acmerc.json'), text(PROJECT)], [{ name: 'a' }, undefined])
      }
    })

    it("leaves a program's own --project to it", async () => {
      const { ok, data } = acme({}, { options: [{ name: 'project' }] })
      await ok('--project web config set project api')
      await ok('config set --project project site')
      assert.deepEqual([data(), data(PROJECT)], [{ project: 'api' }, { project: 'site' }])
    })
  })

  describe('with a relative path', () => {
    const from = process.cwd()
    afterEach(() => process.chdir(from))

    it('means the same file afterwards, from any folder', async () => {
      const { ok, data, values, top } = acme(
        {},
        { options: [{ name: 'inputs', type: path({ stdio: true }), multiple: true }] }
      )
      process.chdir(join(top, 'repo/src'))
      const absolute = resolve('/a')
      await ok('config set out dist')
      await ok(['config', 'set', '--project', 'inputs', 'a', '..', '../-', '../~', '-', '~/a', absolute])
      assert.deepEqual(data(), { out: join(top, 'repo/src/dist') })
      assert.deepEqual(data(PROJECT).inputs, ['src/a', './', './-', './~', '-', '~/a', absolute])
      process.chdir(top)
      const { out, inputs } = await values()
      assert.deepEqual(
        [out, ...inputs.slice(0, 4)],
        ['src/dist', 'src/a', '.', '-', '~'].map(name => join(top, 'repo', name))
      )
    })
  })
})
