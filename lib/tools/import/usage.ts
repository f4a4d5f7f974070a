// Reads the usage lines: `cp [OPTION]... SOURCE... DIRECTORY`.
import type { Draft, Entry, Line, Spelling } from './records.js'
import { looksLikeOption, readSpelling } from './spelling.js'
import { alternativesOf, beforeDots, inside, splitWords } from './words.js'

/** These bound the work on a text that is all brackets. */
const DEEPEST = 6
const LONGEST_NAME = 60
const ALL_OPTIONS = /(?:^|[\s_-])(?:options?|option\(s\)|opts|flags|switches)$/i

const SHARED_HYPHEN =
  /(?<![\w-])(-\w(?: ?[|/] ?\w){1,60}|--[\w-]{1,60}(?:\|\w[\w-]{0,60}){1,20})(?![\w|/-])( [^\s[\]()|]{1,60}(?=[\])]))?/g

export interface Operand {
  name: string
  optional: boolean
  repeats: boolean
  /** It stands after a `--` that must be given. */
  afterDashes: boolean
  label: string
}

export interface UsageOption {
  spelling: Spelling
  optional: boolean
  repeats: boolean
}

/** One way to call the program. */
export interface Form {
  /** More than one where the form is wrapped. */
  lines: Line[]
  /** The program and its subcommands. */
  command: string
  operands: Operand[]
  options: UsageOption[]
  /** The words that start like an option, but are not in a known form. */
  unread: string[]
}

interface Context {
  form: Form
  listed: Map<string, Draft>
}

/** `described` holds the arguments that the text lists, and `listed` its options. */
export function readUsage(lines: Line[], described: Map<string, Entry>, listed: Map<string, Draft>): Form[] {
  return splitForms(lines).map(({ lines, parts }) => {
    const words = wordsOf(withAllHyphens(parts.join(' '), listed))
    // `python -m tool`
    if (words[1] === '-m' && /^[a-z][\w.]*$/.test(words[2] ?? '')) words.splice(0, 2)
    const optionsAt = words.findIndex(word => ALL_OPTIONS.test(inside(word, '[') ?? ''))
    const isCommand = (word: string, at: number) =>
      at === 0
        ? !word.startsWith('[')
        : /^[a-z][a-z\d|:_-]*$/.test(word) && (at < optionsAt || !described.has(word))
    const commandLength = words.findIndex((word, at) => !isCommand(word, at))
    const command = commandLength < 0 ? words : words.slice(0, commandLength)
    const form: Form = { lines, command: command.join(' '), operands: [], options: [], unread: [] }
    readSequence(words.slice(command.length), 0, false, { form, listed })
    return form
  })
}

/** A line that names the program starts a form; a wrapped one goes on with it. */
function splitForms(lines: Line[]): { lines: Line[]; parts: string[] }[] {
  const forms: { lines: Line[]; parts: string[] }[] = []
  const program = lines[0]?.text.split(' ', 1)[0]
  for (const line of lines) {
    const text = line.text.replace(/^or:? +/, '')
    // What follows a wide gap explains the form.
    const part = text.split(/ {3}| {2}(?=[A-Za-z#])/, 1)[0]!
    if (forms.length === 0 || text !== line.text || text.split(' ', 1)[0] === program)
      forms.push({ lines: [], parts: [] })
    else if (isSentence(part)) continue
    forms.at(-1)!.lines.push(line)
    forms.at(-1)!.parts.push(part)
  }
  return forms
}

/** Writes `[-A|B|C N]` as `[-A N | -B N | -C N]`, and `--all|none` as `(--all | --none)`. */
function withAllHyphens(text: string, listed: Map<string, Draft>): string {
  return text.replace(SHARED_HYPHEN, (whole: string, spellings: string, value: string | undefined) => {
    const hyphens = spellings.startsWith('--') ? '--' : '-'
    const names = spellings.slice(hyphens.length).split(/ ?[|/] ?/)
    // In `[-f | N]` and `[--all|name]`, the second may be a bare word.
    const isCertain = hyphens === '-' && !spellings.includes(' ')
    if (!isCertain && !names.every(name => listed.has(name))) return whole
    const alternatives = names.map(name => hyphens + name + (value ?? '')).join(' | ')
    return value ? alternatives : `(${alternatives})`
  })
}

function isSentence(text: string): boolean {
  return /^(?:[A-Z][a-z]+ |\([a-z]+ [a-z]+ )/.test(text) || /[a-z][.;,]$/.test(text.slice(-2))
}

function wordsOf(text: string): string[] {
  return splitWords(text).map(word => word.text)
}

function readSequence(words: string[], depth: number, optional: boolean, context: Context): void {
  const { operands, options } = context.form
  const atStart = operands.length
  let afterDashes = false
  for (let at = 0; at < words.length; at++) {
    // The dots of `MODE[,MODE]...` repeat within the one word, and `<file(s)>` is `<file>...`.
    const written = words[at]!.replace(/^(\w{1,60})\[,\w{1,60}\]\.\.\.$/, '$1').replace(
      /^(<[\w -]{1,60}|[\w-]{1,60})\(s\)(>?)$/,
      '$1$2...'
    )
    const undotted = beforeDots(written)
    const word = undotted ?? written
    const before = operands.length
    const optionsBefore = options.length
    const group = inside(word, '[({')
    if (word === '|') at += looksLikeOption(words[at + 1] ?? '') ? 0 : 1
    else if (word === '--') afterDashes = true
    else if (word === '' || group === '...') {
      if (operands.length > atStart) readDots(operands)
    } else if (looksLikeOption(word)) at += readOption(word, words.slice(at + 1, at + 3), optional, context)
    else if (group === undefined || isChoiceList(word)) addOperand(word, optional, operands)
    else if (depth < DEEPEST) {
      readGroup(group, depth + 1, optional || word.startsWith('['), context)
      // `(-c | -C) <commit>`
      const last = /\| ?--?([\w-]{1,60})$/.exec(group.slice(-70))?.[1]
      if (word.startsWith('(') && context.listed.get(last ?? '')?.value) at++
    }
    // `[-v]...` and `[-e PATTERN]...`, but not `[-a | -b]...`, which may only mean that both can be given.
    const names = new Set(options.slice(optionsBefore).map(({ spelling }) => spelling.name))
    const owners = new Set([...names].map(name => context.listed.get(name) ?? name))
    if (undotted && owners.size === 1) options.at(-1)!.repeats = true
    if (operands.length === before) continue
    if (undotted) operands.at(-1)!.repeats = true
    if (afterDashes && depth > 0) operands.at(-1)!.afterDashes = true
  }
}

function isChoiceList(word: string): boolean {
  return /^\{[^ ]*,/.test(word)
}

/** After `{add,remove}` the dots are the subcommand's own words. */
function readDots(operands: Operand[]): void {
  const last = operands.at(-1)!
  if (isChoiceList(last.label)) addOperand('<operands...>', true, operands)
  else last.repeats = true
}

/** Every alternative gives its options. Only the first that starts with a bare word gives bare words. */
function readGroup(group: string, depth: number, optional: boolean, context: Context): void {
  if (ALL_OPTIONS.test(beforeDots(group) ?? group) && !/^-\S+ /.test(group)) return
  const { operands } = context.form
  const alternatives = alternativesOf(group)
  const before = operands.length
  for (const alternative of alternatives) {
    const kept = operands.length
    const words = wordsOf(alternative)
    // `[entry points]` is one name, and `[command args]` cannot be told from it.
    const isPhrase = words.length > 1 && /^[a-z][a-z -]*(?:\.\.\.)?$/.test(alternative)
    readSequence(isPhrase ? [alternative] : words, depth, optional || alternatives.length > 1, context)
    if (kept > before || looksLikeOption(alternative)) operands.length = kept
  }
}

/** Returns how many of the following words are the option's values. */
function readOption(word: string, following: string[], optional: boolean, { form, listed }: Context): number {
  const spelling = readSpelling(word)
  if (!spelling) {
    form.unread.push(word)
    return 0
  }
  // `[-v ...]`, `[-v [-v]]` and `[--omit <kind> [--omit <kind> ...]]`
  const isNested = (each: string) => each === `[${word}]` || each.startsWith(`[${word} `)
  form.options.push({ spelling, optional, repeats: following[0] === '...' || following.some(isNested) })
  const [next] = following
  if (spelling.suffix !== '' || next === undefined || /^(?:\[?-|\||\.\.\.)/.test(next)) return 0
  const draft = listed.get(spelling.name)
  const isPlaceholder = next.startsWith('<')
  const takesWord = draft?.value
    ? !draft.value.attached
    : draft
      ? optional && (isPlaceholder || /^[A-Za-z{][^.]*$/.test(next))
      : optional || isPlaceholder
  if (!takesWord) return 0
  spelling.words = [next]
  const hasMore = draft?.value?.list !== undefined && following[1]?.startsWith(`[${next} `)
  return hasMore ? 2 : (draft?.value?.arity ?? 1)
}

function addOperand(word: string, optional: boolean, operands: Operand[]): void {
  const enclosed = inside(word, '<') ?? word
  const label = beforeDots(enclosed) ?? enclosed
  const name = operandName(word)
  if (name === '' || word.startsWith('+') || ALL_OPTIONS.test(label)) return
  const last = operands.at(-1)
  // `FILE [FILE ...]`
  if (last?.name === name) last.repeats = true
  else operands.push({ name, optional, repeats: label !== enclosed, afterDashes: false, label })
}

/** `<input file>...` is `input-file`, and `{a,b}` is `choice`. */
export function operandName(label: string): string {
  if (isChoiceList(label)) return 'choice'
  const words = label.slice(0, LONGEST_NAME).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/gu) ?? []
  const name = words.join('-')
  return name === name.toUpperCase() ? name.toLowerCase() : name
}
