import assert from 'node:assert/strict'
import { GROWING } from './growth.js'
import { inRounds, median, script } from './project.js'

const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

/** The median of each figure, once every run's result is known to be right. */
function summarize(samples, expected, contestants) {
  return mapValues(samples, (runs, name) => {
    const wanted = { ...expected, ...contestants[name].misreads }
    for (const { result } of runs) assert.deepEqual(result, wanted, `${name} gave a wrong result`)
    return mapValues({ time: 0, load: 0, memory: 0 }, (_, figure) => median(runs.map(run => run[figure])))
  })
}

/** Microseconds for each call, warm. Each contestant has a process of its own. */
export function measureCalls({ argv, expected, contestants }, rounds) {
  const runners = mapValues(contestants, ({ from, take, setup = '', call, view }, name) =>
    script(`import ${take} from '${from ?? name}'
      // Through JSON, since the words of a real command line are not constants of the script.
      const argv = JSON.parse(${JSON.stringify(JSON.stringify(argv))})
      ${setup}
      const once = () => ${call}
      let last
      function batch(milliseconds) {
        const start = performance.now()
        let calls = 0
        for (; performance.now() - start < milliseconds; calls += 200) for (let at = 0; at < 200; at++) last = once()
        return (performance.now() - start) * 1000 / calls
      }
      batch(300)
      const time = Math.min(batch(80), batch(80), batch(80))
      console.log(JSON.stringify({ time, result: (${view})(last) }))`)
  )
  return summarize(inRounds(runners, rounds), expected, contestants)
}

/** Milliseconds and kilobytes of heap for loading and the first call, in a new process. */
export function measureStart({ argv, expected }, contestants, style, rounds) {
  const usable = Object.entries(contestants).filter(([, { esmOnly }]) => style === 'import' || !esmOnly)
  const runners = mapValues(Object.fromEntries(usable), ({ from, take, setup = '', call, view }, name) => {
    const binding = style === 'import' && take === 'main' ? '{ default: main }' : take
    const source = `(async () => {
      const argv = ${JSON.stringify(argv)}
      const heap = process.memoryUsage().heapUsed
      const start = process.hrtime.bigint()
      const ${binding} = ${style === 'import' ? 'await import' : 'require'}('${from ?? name}')
      const load = Number(process.hrtime.bigint() - start) / 1e6
      ${setup}
      const result = await ${call}
      const time = Number(process.hrtime.bigint() - start) / 1e6
      const memory = (process.memoryUsage().heapUsed - heap) / 1024
      console.log(JSON.stringify({ time, load, memory, result: (${view})(result) }))
    })()`
    return script(source, { extension: style === 'import' ? 'mjs' : 'cjs' })
  })
  return summarize(inRounds(runners, rounds), expected, contestants)
}

/** Milliseconds at a tenth of the size and at the full size, and the process's peak in megabytes. */
export function measureGrowth(rounds) {
  return GROWING.map(({ input, size: full, through, prepare, call, count }) => {
    const runner = size =>
      script(
        `import { commandLineArgs, parse, safeParse } from 'argdef'
        import { configFile, helpText, manPage, run } from 'argdef/cli'
        import { configFiles, expandResponseFiles } from 'argdef/config'
        import { externalCommands } from 'argdef/commands'
        import { json } from 'argdef/setters'
        import { mkdirSync, writeFileSync as saved } from 'node:fs'
        const list = (length, make) => JSON.parse(JSON.stringify(Array.from({ length }, (_, at) => make(at))))
        async function printed(app, argv) {
          let text = ''
          const stream = { write: more => { text += more } }
          await run(app, { argv, stdout: stream, stderr: stream })
          process.exitCode = 0
          return text
        }
        async function measure(size) {
          const given = ${prepare}
          const start = performance.now()
          const r = await ${call}
          const time = performance.now() - start
          if (${count} !== size) throw new Error('wrong result')
          return time
        }
        for (let warm = 0; warm < 20; warm++) await measure(1000)
        console.log(JSON.stringify({ time: await measure(${size}), peak: process.resourceUsage().maxRSS / 1024 }))`,
        { flags: ['--max-old-space-size=1024'] }
      )
    const { tenth, whole } = inRounds({ tenth: runner(full / 10), whole: runner(full) }, rounds)
    const of = (runs, figure) => median(runs.map(run => run[figure]))
    return {
      input,
      size: full,
      through,
      tenth: of(tenth, 'time'),
      whole: of(whole, 'time'),
      peak: of(whole, 'peak')
    }
  })
}
