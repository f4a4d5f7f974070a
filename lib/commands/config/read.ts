// `config get` and `config list`.

import { type Context, runOf } from '../../cli/add-on.js'
import type { Layer } from '../../model/config.js'
import type { Place, TypedKey } from '../../model/key-tree.js'
import { columns } from '../../text/columns.js'
import { objectOf, startsWith } from '../../text/data.js'
import { MASK } from '../../text/mask.js'
import { excerpt, printable, printableLines, show } from '../../text/printable.js'
import { paints } from '../../text/style.js'
import { addressOf, unknownKey } from './addresses.js'
import { type Held, type Row, rowsOf } from './rows.js'
import {
  jsonOf,
  keyText,
  lineOf,
  type Masks,
  NO_MASKS,
  placeText,
  shownValue,
  textOf
} from './shown-values.js'
import { checkProfile, layersOfProfile, type Workspace } from './workspace.js'

export interface Form {
  readonly reveals: boolean
  readonly asJson: boolean
}

export function get(workspace: Workspace, typed: string, { reveals, asJson }: Form, context: Context): void {
  const address = addressOf(workspace, typed)
  const { profile, namesProfile, isOfProfiles, text, key } = address
  if (!namesProfile) checkProfile(workspace)
  const files = workspace.inView(workspace.reading.layers)
  const layers = namesProfile ? layersOfProfile(files, profile!) : workspace.inView(workspace.layers)
  const rows = [
    ...rowsOf(workspace, layers),
    ...rowsOfProfiles(workspace, isOfProfiles ? workspace.profileNames : [])
  ]
  const wanted = key?.id.join('.') ?? text
  const inUse = rows.filter(({ replacedBy }) => !replacedBy)
  const named = inUse.filter(row => row.key === wanted)
  const exact = named.find(({ held }) => held[0]!.place.kind === 'option') ?? named[0]
  const found = exact ? [exact] : inUse.filter(row => row.key.startsWith(`${wanted}.`))
  // A broken file matters only if it could have changed the answer.
  const winner = exact?.held[0]?.place
  const isFinal = winner && !winner.owners.some(({ option }) => option.fields.merge)
  const from = isFinal ? files.findIndex(({ file }) => file === winner.origin.layer.file) : 0
  warnOfFaults(workspace, files.slice(from), layers, ({ id }) => startsWith(id, key?.id ?? [text]), context)
  if (found.length === 0) {
    if (!key && !isOfProfiles) throw Object.assign(unknownKey(workspace, address), { exitCode: 1 })
    if (key && !namesProfile) tellDefault(workspace, key, context)
    process.exitCode = 1
    return
  }
  const masks = reveals ? NO_MASKS : workspace.masks()
  const pairs = found.map(
    row => [keyText(row, masks).slice(wanted.length + 1), shownValue(row, masks)] as const
  )
  const lines = asJson
    ? [jsonOf(exact ? pairs[0]![1] : objectOf(pairs), masks)]
    : exact
      ? itemsOf(exact, masks).map(item => textOf(item, masks))
      : pairs.map(([name, value]) => printable(`${name}=${textOf(value, masks)}`))
  // A script gets the value as it is.
  context.stdout.write(lines.map(line => `${context.stdout.isTTY ? printableLines(line) : line}\n`).join(''))
}

/** The items of a list or a tuple. Any other value is one item. */
function itemsOf(row: Row, masks: Masks): unknown[] {
  const value = shownValue(row, masks)
  const { place, entry } = row.held[0]!
  const isList = entry === undefined && place.owners.some(({ option }) => option.shape.kind !== 'single')
  return isList && Array.isArray(value) ? value : [value]
}

/** A key further out may still set the option, and then the default is not what counts. */
function tellDefault(
  { messages, factsOf, resolve, layers }: Workspace,
  key: TypedKey,
  { stderr }: Context
): void {
  const option = key.isEntry ? undefined : key.owners[0]?.option
  const { defaultText, isSecret } = option ? factsOf(option) : { defaultText: undefined, isSecret: false }
  const setsIt = ({ owners, keys }: Place) =>
    owners[0]!.option === option && startsWith(key.section.path, keys.section.path)
  if (defaultText === undefined || resolve(layers).candidates.some(setsIt)) return
  stderr.write(
    `${messages.onlyDefault({ key: show(key.id.join('.')), value: isSecret ? MASK : printable(defaultText) })}\n`
  )
}

export function list(workspace: Workspace, { asJson }: Form, context: Context): void {
  checkProfile(workspace)
  const { messages, profile, profileNames } = workspace
  const layers = workspace.inView(workspace.layers)
  const others =
    profile?.origin.source === 'argv' && profile.names.length > 0
      ? []
      : profileNames.filter(name => !profile?.names.includes(name))
  const rows = [...rowsOf(workspace, layers), ...rowsOfProfiles(workspace, others)]
  const masks = workspace.masks()
  warnOfFaults(workspace, workspace.inView(workspace.reading.layers), layers, () => true, context)
  if (asJson) context.stdout.write(`[${rows.map(row => `\n  ${jsonOfRow(row, masks)}`)}\n]\n`)
  else if (rows.length > 0) {
    const head = [messages.keyColumn, messages.valueColumn, messages.originColumn]
    const table = columns([head, ...rows.flatMap(row => cellsOf(workspace, row, masks))])
    context.stdout.write(table.replace(/.*/, paints(runOf(context).hasColor()).heading))
  }
}

function cellsOf({ messages }: Workspace, row: Row, masks: Masks): string[][] {
  const { held, count, replacedBy } = row
  const own = placeText(held[0]!)
  const origin = replacedBy ? messages.yielded({ option: placeText(replacedBy), place: own }) : own
  const notes = held.slice(1).map((weaker, at) => {
    const value = excerpt(textOf(masks.markOf(weaker.place) ?? weaker.value, masks))
    const place = messages.valueFrom({ value, place: placeText(weaker) })
    return ['', '', at + 1 < count ? messages.mergedWith({ place }) : messages.overrides({ place })]
  })
  return [
    [
      printable(keyText(row, masks)),
      printable(textOf(shownValue(row, masks), masks)) || messages.empty,
      origin
    ],
    ...notes
  ]
}

function jsonOfRow(row: Row, masks: Masks): string {
  const placeOf = (held: Held) => ({ file: held.place.origin.layer.file, line: lineOf(held) })
  const { held, replacedBy } = row
  const places = {
    ...placeOf(held[0]!),
    overrides: held.slice(1).map(placeOf),
    replacedBy: replacedBy && placeOf(replacedBy)
  }
  return `{"key":${JSON.stringify(keyText(row, masks))},"value":${jsonOf(shownValue(row, masks), masks)},${JSON.stringify(places).slice(1)}`
}

/** Under the keys that the files have for them. */
function rowsOfProfiles(workspace: Workspace, names: readonly string[]): Row[] {
  const files = workspace.inView(workspace.reading.layers)
  return names
    .toSorted()
    .flatMap(name => rowsOf(workspace, layersOfProfile(files, name), `profiles.${name}.`))
}

/** Of a file that cannot be read, and of a key that a project's file cannot set. */
function warnOfFaults(
  workspace: Workspace,
  files: Layer[],
  layers: Layer[],
  matters: (place: Place) => boolean,
  { stderr }: Context
): void {
  const { messages } = workspace
  const refused = workspace.resolve(layers.filter(({ kind }) => kind === 'project')).refused.filter(matters)
  const texts = [
    ...files.flatMap(({ fault }) => (fault ? workspace.wordFault(fault) : [])),
    ...refused.map(({ origin }) =>
      messages.setByProject({ key: show(origin.path.join('.')), config: printable(origin.layer.label!) })
    )
  ]
  for (const text of texts) stderr.write(`${messages.warning}: ${printable(text)}\n`)
}
