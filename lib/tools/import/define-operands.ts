// Gives the bare words a place: the positionals of the usage line, and a list for any that it does not foresee.

import { readContents } from './contents.js'
import { readFacts } from './facts.js'
import type { ImportedDefinition, Outline } from './records.js'
import type { Form, Operand } from './usage.js'

const PLURAL = /(?:^|-)(?:args|arguments|files|paths|points|targets|names|urls)$/

/** `names` holds the names of the options, and gains those of the positionals. */
export function defineOperands(forms: Form[], outline: Outline, names: Set<string>): ImportedDefinition[] {
  const operands = placeable(chooseForm(forms)?.operands ?? [])
  // A parser prints a section of arguments from its own rules, while a usage line alone is often a sketch.
  const isExact =
    forms.length === 1 && operands.length > 0 && operands.every(({ name }) => outline.operands.has(name))
  const last = operands.at(-1)
  const hasList = () => operands.some(operand => operand.repeats && !operand.afterDashes)
  if (last && !isExact && !hasList() && PLURAL.test(last.name)) last.repeats = true
  const definitions = operands.map(operand => defineOperand(operand, isExact, outline, names))
  if (!hasList() && (!isExact || outline.hasCommands)) {
    definitions.push({ name: freeName('operands', false, names), positional: true, multiple: true })
  }
  return definitions
}

/** The form that ends like `PROG [ARGS]`, where the options after PROG are that program's own. */
export function formThatRunsProgram(forms: Form[], { hasCommands }: Outline): Form | undefined {
  const form = chooseForm(forms)
  const [program, args] = form?.operands.slice(-2) ?? []
  const runsProgram =
    /^(?:prog|program|command|cmd)$/.test(program?.name ?? '') && /^arg(?:ument)?s?$/.test(args?.name ?? '')
  return runsProgram && !args!.afterDashes && !hasCommands ? form : undefined
}

/** Of `cp SOURCE DEST` and `cp SOURCE... DIRECTORY`, the second reads the command lines of both. */
function chooseForm(forms: Form[]): Form | undefined {
  const isGeneral = ({ command, options, operands }: Form) =>
    command === forms[0]!.command &&
    options.every(option => option.optional) &&
    operands.some(each => each.repeats)
  // Of `seq LAST` and `seq FIRST LAST`, neither names the words of the other.
  const shifts = ({ command, operands }: Form) =>
    command === forms[0]!.command && operands.findIndex(each => each.name === forms[0]!.operands[0]?.name) > 0
  return forms.find(isGeneral) ?? (forms.some(shifts) ? undefined : forms[0])
}

/** Only one list can take bare words, and one those after `--`. */
function placeable(operands: Operand[]): Operand[] {
  const seen = new Set<string>()
  return operands.filter(operand => {
    operand.afterDashes &&= operand.repeats
    const keys = operand.repeats ? [operand.name, operand.afterDashes ? '--' : '...'] : [operand.name]
    if (keys.some(key => seen.has(key))) return false
    for (const key of keys) seen.add(key)
    return true
  })
}

function defineOperand(
  operand: Operand,
  isExact: boolean,
  outline: Outline,
  names: Set<string>
): ImportedDefinition {
  const facts = readFacts(outline.operands.get(operand.name)?.description ?? [])
  const definition: ImportedDefinition = { name: freeName(operand.name, operand.repeats, names) }
  if (operand.afterDashes) definition.rest = true
  else definition.positional = true
  if (operand.repeats && !operand.afterDashes) definition.multiple = true
  const label = operand.label.startsWith('{') ? operand.label : ''
  const { defaultValue, ...contents } = readContents(label, facts, new Set())
  Object.assign(definition, contents)
  if (defaultValue !== undefined && (operand.repeats || !Array.isArray(defaultValue))) {
    definition.defaultValue = operand.repeats ? [defaultValue].flat() : defaultValue
  }
  if (isExact && !operand.optional) definition.required = true
  if (facts.env) definition.env = facts.env
  if (facts.description) definition.description = facts.description
  return definition
}

/** grep's FILE cannot be named `file`, since `--file` is. */
export function freeName(wanted: string, isList: boolean, names: Set<string>): string {
  let name = names.has(wanted) ? wanted + (isList && !wanted.endsWith('s') ? 's' : '-operand') : wanted
  for (let number = 2; names.has(name); number++) name = `${wanted}-${number}`
  names.add(name)
  return name
}
