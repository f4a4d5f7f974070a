import assert from 'node:assert/strict'
import { join } from 'node:path'
import { binary, node, root, scratch } from '../support/process.js'

export const APP = join(root, 'test/lint/fixtures/app.js')

/** Runs `argdef lint` in a folder that holds these files. */
export function lint(args, files = {}, options = {}) {
  return node([binary('argdef'), 'lint', ...args], { cwd: scratch(files), ...options })
}

export const fenced = (text, language = 'sh') => `\`\`\`${language}\n${text}\n\`\`\`\n`

/** The reports by line number. */
export function reportsIn(stderr) {
  const reports = stderr.split(/^a\.md:(?=\d+:$)/m).slice(1)
  return reports.map(report => [Number.parseInt(report, 10), report])
}

/** Each line with `--bad` must be reported for it, unless that is `--bad-not`, and no other line may be. */
export function assertFindsTheBad(markdown) {
  const { stderr, stdout } = lint([APP, 'a.md'], { 'a.md': markdown })
  const lines = markdown.split('\n')
  const found = reportsIn(stderr).map(([number]) => `${number} ${lines[number - 1]}`)
  const expected = lines.flatMap((line, at) => (/--bad(?!-not)/.test(line) ? `${at + 1} ${line}` : []))
  assert.deepEqual(found, expected)
  for (const [, report] of reportsIn(stderr)) assert.match(report, /unknown option --bad\n/)
  assert.doesNotMatch(stdout, /RAN/)
}

/** Each case is a line that is in order, or a line and the pattern of its one error. */
export function assertVerdicts(cases, { app = APP, files, env } = {}) {
  const all = cases.map(each => [each].flat())
  const markdown = fenced(all.map(([line]) => line).join('\n'))
  const { stdout, stderr } = lint([app, 'a.md'], { ...files, 'a.md': markdown }, { env })
  const reports = new Map(reportsIn(stderr))
  const wrong = all.flatMap(([line, pattern], at) => {
    const report = reports.get(at + 2) ?? ''
    const isRight = pattern ? pattern.test(report) && report.match(/^error:/gm).length === 1 : report === ''
    return isRight ? [] : `${line} => ${report}`
  })
  assert.deepEqual(wrong, [])
  assert.match(stdout, new RegExp(`^\\w+: checked ${all.length} lines .*\n$`))
}
