// Finds the program behind `VAR=x`, `sudo`, `npx` and the like.
import { compile } from '../../engine/definitions/compile.js'
import { scan } from '../../engine/tokenizer/scan.js'
import type { Table } from '../../model/table.js'
import type { Settings } from '../../model/types/definition.js'
import { disguise, reveal } from './placeholders.js'
import type { Word } from './words.js'

/** What the program would be started with. */
export interface Invocation {
  readonly variables: Readonly<Record<string, string>>
  readonly args: readonly Word[]
}

/** A launcher's grammar: its options that take a value. Any other option is taken for a flag. */
function takingValues(
  spellings = '',
  settings: Settings = { loose: 'equals', stopAtFirstPositional: true }
): Table {
  const options = spellings.split(' ').filter(Boolean)
  return compile(
    options.map(name => (name.length === 1 ? { name: `short-${name}`, alias: name } : { name })),
    settings
  )
}

const PLAIN = takingValues()
const NPM_OPTIONS = 'p package c call w workspace cache registry prefix node-options loglevel'
const NPX = takingValues(NPM_OPTIONS)
const PNPM = takingValues('C dir F filter package cwd')
const NODE = takingValues('r require import loader experimental-loader env-file C conditions e eval p print')

const LAUNCHERS = new Map<string, Table>(
  Object.entries({
    sudo: takingValues('u user g group h host p prompt C close-from D chdir R chroot r role t type T U'),
    doas: takingValues('u C'),
    env: takingValues('u unset C chdir'),
    'cross-env': PLAIN,
    time: takingValues('f format o output'),
    timeout: takingValues('s signal k kill-after'),
    nice: takingValues('n adjustment'),
    nohup: PLAIN,
    exec: PLAIN,
    watch: takingValues('n interval'),
    xargs: takingValues('I n max-args P max-procs L d delimiter a arg-file s E'),
    npx: NPX,
    pnpx: NPX,
    bunx: NPX,
    'npm exec': NPX,
    'bun x': NPX,
    'pnpm dlx': NPX,
    'yarn dlx': NPX,
    dlx: NPX,
    pnpm: PNPM,
    'pnpm run': PNPM,
    yarn: PNPM,
    'yarn run': PNPM,
    node: NODE,
    tsx: NODE,
    bun: NODE,
    'bun run': NODE,
    'deno run': PLAIN
  })
)

/** How these two read the words between the program's name and a `--`. */
const NPM_EXEC = takingValues(NPM_OPTIONS, { loose: 'equals' })
const YARN_1 = takingValues('', { loose: true })

const MOST_LAUNCHERS = 16
const ANY_ARGUMENTS: Word = { text: disguise('...'), extent: 'any' }

/** Gives nothing if the words call some other program. */
export function invocationOf(words: readonly Word[], names: readonly string[]): Invocation | undefined {
  const texts = words.map(word => word.text)
  const variables: Record<string, string> = Object.create(null)
  const launchers: string[] = []
  for (let at = 0; at < texts.length && launchers.length < MOST_LAUNCHERS; ) {
    const [, variable, value] = /^(\w+)=(.*)/s.exec(texts[at]!) ?? []
    if (variable) {
      variables[variable] = value!
      at++
      continue
    }
    const called = programName(texts[at]!, launchers.length > 0)
    // A name may have several words, as `git ship` has.
    const isCalled = (word: string, offset: number) =>
      word === reveal(texts[at + offset] ?? '') || (offset === 0 && word === called)
    const name = names.map(each => each.split(' ')).find(each => each.every(isCalled))
    if (name)
      return {
        variables,
        args: argumentsThrough(launchers, words.slice(at + name.length), texts.slice(0, at).includes('--'))
      }
    const launcher = [`${called} ${texts[at + 1]}`, called].find(each => LAUNCHERS.has(each))
    if (!launcher) break
    launchers.push(launcher)
    const { tokens } = scan(texts, LAUNCHERS.get(launcher)!, at + launcher.split(' ').length)
    at = tokens.find(({ kind }) => kind === 'extra')?.index ?? texts.length
    // Its first argument is the duration.
    if (launcher === 'timeout') at++
  }
  return undefined
}

/** `./bin/ship.js` is `ship`. So is the package `@acme/ship@2`, for a launcher. */
function programName(word: string, mayBePackage: boolean): string {
  const text = reveal(word)
  if (text.includes('://')) return text
  const file = text.slice(text.lastIndexOf('/') + 1)
  return (mayBePackage ? file.replace(/^npm:|@.*/gs, '') : file).replace(/\.([cm]?[jt]s|exe|cmd)$/, '')
}

/** `npm exec` keeps the first `--` and all options before it. So does Yarn 1, if there is a `--`. */
function argumentsThrough(launchers: readonly string[], args: Word[], hasEnded: boolean): Word[] {
  if (launchers.includes('xargs')) return [...args, ANY_ARGUMENTS]
  const texts = args.map(({ text }) => text)
  const isYarn = texts.includes('--') && launchers.some(each => each === 'yarn' || each === 'yarn run')
  const table = isYarn ? YARN_1 : launchers.includes('npm exec') && NPM_EXEC
  if (!table || hasEnded) return args
  return scan(texts, table).tokens.flatMap(({ kind, index }) => (kind === 'extra' ? args[index]! : []))
}
