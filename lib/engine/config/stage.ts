// The part of the pipeline that only a parse with a `config` needs: loading the layers, and resolving them.

import { type Layer, layerOf } from '../../model/config.js'
import type { Place, Section } from '../../model/key-tree.js'
import { MAX_ISSUES } from '../../model/limits.js'
import type { Problem, UnknownKey } from '../../model/problem.js'
import type { ConfigStage, LoadedConfig, ParseRequest, ParseState, Steps } from '../../model/state.js'
import type { Table } from '../../model/table.js'
import { append, isObject, isPromise, kindOf } from '../../text/data.js'
import { unexpectedPromise } from '../definitions/definition-errors.js'
import { report, warn } from '../values/state.js'
import { chooseProfile } from './choose-profile.js'
import { type Called, callFunction, warnIfFileIsUnread } from './config-function.js'
import { treeOfTable } from './key-tree.js'
import { withProfiles } from './profiles.js'
import { resolve } from './resolve.js'
import { addConfigValue } from './values.js'

export const configStage: ConfigStage = { load, reportFaults, warnIfFileIsUnread }

type Loading = Pick<LoadedConfig, 'layers' | 'problems' | 'readings' | 'profile' | 'fileOptions'>

function* load({ segments, command }: ParseRequest, preview: ParseState | undefined): Steps<LoadedConfig> {
  const { table } = segments.at(-1)!
  const tree = command?.keyTree ?? treeOfTable(table)
  const loading = loadingOf(
    preview
      ? yield* callFunction(preview)
      : { value: table.settings.config, threw: false, readings: [], fileOptions: new Map() }
  )
  const reading = loading.readings.findLast(({ reader }) => reader.profile !== undefined)
  if (!reading) return resolved(loading, tree, table)
  // A reader adds the profiles that it can tell, for a caller that reads the layers itself.
  const tops = loading.layers.filter(layer => layer.profile === undefined)
  const profile = yield* chooseProfile(preview!, resolved({ ...loading, layers: tops }, tree, table), reading)
  const layers = profile ? withProfiles(tops, profile.names, profile.origin) : loading.layers
  return resolved({ ...loading, layers, profile }, tree, table)
}

/** A config is one layer, or an array of layers. */
function loadingOf({ value, threw, readings, fileOptions }: Called): Loading {
  if (isPromise(value)) throw unexpectedPromise(value, 'Invalid parse options: config')
  const layers: Layer[] = []
  const problems: Problem[] = threw ? [{ kind: 'configFailed', cause: value }] : []
  for (const each of threw ? [] : [value].flat()) {
    if (isObject(each) && !Array.isArray(each) && !(each instanceof Map)) layers.push(layerOf(each))
    else if (each != null) problems.push({ kind: 'configNotAnObject', type: kindOf(each) })
  }
  return { layers, problems, readings, fileOptions, profile: undefined }
}

function resolved(loading: Loading, tree: Section, table: Table): LoadedConfig {
  const { layers, profile } = loading
  const { candidates, refused, unread, warnings } = resolve(layers, tree)
  const byOption = new Map<number, Place[]>()
  for (const place of candidates) append(byOption, place.owners[0]!.option.id, place)
  const problemAt = ({ owners, origin }: Place, kind: 'setByProject' | 'setByProfile'): Problem => ({
    kind,
    option: table.options[owners[0]!.option.id]!,
    table,
    origin,
    token: undefined
  })
  const inProfiles =
    byOption.get(profile?.option.id as number)?.filter(({ origin }) => origin.layer.profile !== undefined) ??
    []
  const problems: Problem[] = [
    ...loading.problems,
    ...layers.flatMap(({ fault }): Problem[] => (fault ? [{ kind: 'configFailed', cause: fault }] : [])),
    ...(profile?.problem ? [profile.problem] : []),
    ...refused.map(place => problemAt(place, 'setByProject')),
    ...inProfiles.map(place => problemAt(place, 'setByProfile'))
  ]
  return { ...loading, candidates: byOption, addValue: addConfigValue, unread, problems, warnings }
}

function* reportFaults(state: ParseState, { layers, unread, problems, warnings }: LoadedConfig): Steps<void> {
  const { command } = state
  const leniency = state.table.settings.unknownConfigKeys
  if (leniency !== 'ignore' && unread.length > 0) {
    const keys = (command ? yield command.findUnknownKeys(layers) : unread) as UnknownKey[]
    for (const key of keys.slice(0, MAX_ISSUES)) {
      if (leniency || key.unloaded) warn(state, { ...key, kind: 'ignoredConfigKey' })
      else report(state, { ...key, kind: 'unknownConfigKey' })
    }
  }
  for (const problem of problems) report(state, problem)
  for (const warning of warnings) warn(state, warning)
}
