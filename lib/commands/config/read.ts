// `config get` and `config list`.

import { displayOf } from '../../cli/process/display.js'
import { columns } from '../../cli/settings/columns.js'
import type { Context } from '../../cli/types.js'
import { layerNotesOf } from '../../model/config.js'
import { endOfName, LEFT_OUT } from '../../text/mask.js'
import { excerpt, printable, printableLines } from '../../text/printable.js'
import { paints } from '../../text/style.js'
import { addressOf } from './addresses.js'
import { checkProfile, mayHaveSecret, readingFault, unknownKey } from './faults.js'
import { isSameId, startsWith } from './scopes.js'
import { type FilePlace, placesOfFiles, type Setting, settingsOf } from './settings.js'
import { itemsOf, type Masks, masksFor, NO_MASKS, textOf } from './shown-values.js'
import { type LoadedFile, profileNames, type Workspace } from './workspace.js'

export function get(workspace: Workspace, typed: string, reveals: boolean, context: Context): void {
  const { profile, namesProfile, text, key } = addressOf(workspace, typed)
  if (!namesProfile) checkProfile(workspace)
  const files = filesToRead(workspace)
  const isOfProfiles = workspace.hasProfiles && !namesProfile && /^profiles(\.|$)/.test(text)
  const id = key?.id ?? text.split('.')
  const mayMatter = (place: FilePlace) => place.kind !== 'map' || place.id[0] === id[0]
  const all = [
    ...settingsOf(placesOfFiles(workspace, files, profile, namesProfile).filter(mayMatter)),
    ...settingsOfProfiles(workspace, files, isOfProfiles ? profileNames(files) : [])
  ]
  const settings = all.filter(({ replacedBy }) => !replacedBy)
  const exact =
    settings.find(each => isSameId(each.id, id) && each.places[0]!.kind !== 'unknown') ??
    settings.find(each => each.id.join('.') === id.join('.'))
  const found = exact ? [exact] : sorted(settings.filter(each => startsWith(each.id, id)))
  // A broken file matters only if it could have changed the answer.
  const isFinal = exact && !exact.places[0]!.owners.some(({ option }) => option.fields.merge)
  warnOfFaults(workspace, files.slice(isFinal ? files.indexOf(exact.places[0]!.from) : 0), context)
  if (found.length === 0) {
    if (!key && !isOfProfiles) throw unknownKey(workspace, text, 1)
    process.exitCode = 1
    return
  }
  const masks = reveals ? NO_MASKS : masksFor(workspace)
  const lines = exact
    ? linesOf(exact, masks, false)
    : found.map(each => printable(`${nameOf(workspace, each, masks, id.length)}=${valueText(each, masks)}`))
  // A script gets the value as it is.
  context.stdout.write(lines.map(line => `${context.stdout.isTTY ? printableLines(line) : line}\n`).join(''))
}

export function list(workspace: Workspace, context: Context): void {
  checkProfile(workspace)
  const { messages, profile } = workspace
  const files = filesToRead(workspace)
  const isChosen = !workspace.hasProfiles || (profile && profile.source === 'argv')
  const others = isChosen ? [] : profileNames(files).filter(name => name !== profile?.name)
  const settings = [
    settingsOf(placesOfFiles(workspace, files, profile?.name)),
    settingsOfProfiles(workspace, files, others)
  ].flatMap(sorted)
  const masks = masksFor(workspace)
  const rows = settings.flatMap(setting => {
    const { places, count, replacedBy } = setting
    const own = placeText(places[0]!)
    const origin = replacedBy ? messages.yielded({ option: placeText(replacedBy), place: own }) : own
    const notes = places.slice(1).map((weaker, at) => {
      const value = excerpt(valueText({ ...setting, places: [weaker], count: 1 }, masks))
      const place = messages.valueFrom({ value, place: placeText(weaker) })
      return ['', '', at + 1 < count ? messages.mergedWith({ place }) : messages.overrides({ place })]
    })
    const value = printable(valueText(setting, masks)) || messages.empty
    return [[printable(nameOf(workspace, setting, masks)), value, origin], ...notes]
  })
  warnOfFaults(workspace, files, context)
  if (rows.length === 0) return
  const { heading } = paints(displayOf(context.stdout, context.env).color)
  const table = columns([[messages.keyColumn, messages.valueColumn, messages.originColumn], ...rows])
  context.stdout.write(table.replace(/.*/, heading))
}

function sorted(settings: Setting[]): Setting[] {
  return settings.sort((a, b) => (a.id.join('.') < b.id.join('.') ? -1 : 1))
}

export function filesToRead({ loaded, found, isProject }: Workspace): LoadedFile[] {
  return loaded.filter(({ file }) => !isProject || file !== found.user)
}

/** Under the keys that the files have for them. */
function settingsOfProfiles(workspace: Workspace, files: LoadedFile[], names: string[]): Setting[] {
  return names.flatMap(name =>
    settingsOf(placesOfFiles(workspace, files, name, true)).map(each => ({
      ...each,
      id: ['profiles', name, ...each.id]
    }))
  )
}

function warnOfFaults(workspace: Workspace, files: LoadedFile[], { stderr }: Context): void {
  for (const { fault } of files)
    if (fault) stderr.write(`${workspace.messages.warning}: ${printable(readingFault(workspace, fault))}\n`)
}

/** An unknown key may hold a secret too, as in `"token=abc"`. */
function nameOf(workspace: Workspace, { id, places }: Setting, masks: Masks, from = 0): string {
  const last = id.at(-1)!
  const isCut = masks !== NO_MASKS && places[0]!.kind === 'unknown' && mayHaveSecret(workspace)
  const end = isCut ? endOfName(last) : last.length
  return id
    .with(-1, end < last.length ? last.slice(0, end) + LEFT_OUT : last)
    .slice(from)
    .join('.')
}

/** One for each item of a list. */
function linesOf({ places, count }: Setting, masks: Masks, isQuoted: boolean): string[] {
  const mark = masks.markOf(places[0]!)
  if (mark) return [mark]
  const used = places.slice(0, count).filter(({ value }, at) => at === 0 || value !== false)
  return used.reverse().flatMap(place => itemsOf(place, isQuoted).map(masks.within))
}

function valueText(setting: Setting, masks: Masks): string {
  const place = setting.places[0]!
  if (setting.count > 1 && !masks.markOf(place)) return `[${linesOf(setting, masks, true)}]`
  return masks.markOf(place) ?? masks.within(textOf(place.holder, place.path.at(-1)!))
}

function placeText({ from, path }: FilePlace): string {
  const line = layerNotesOf(from.values).locate?.(path, 'key')?.line
  return printable(from.file.label) + (line ? `:${line}` : '')
}
