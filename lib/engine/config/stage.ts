// The part of the pipeline that only a parse with a `config` needs.

import type { UnknownKey } from '../../model/config.js'
import type { ConfigStage, LoadedConfig, ParseState, Steps } from '../../model/state.js'
import { report, warn } from '../values/state.js'
import { callFunction, warnIfFileIsUnread } from './config-function.js'
import { readLayers } from './layers.js'

export const configStage: ConfigStage = { readLayers, callFunction, reportFaults, warnIfFileIsUnread }

function* reportFaults(state: ParseState, config: LoadedConfig): Steps<void> {
  const { layers, unknownKeys, hasOtherSections, problems, warnings } = config
  const { command } = state
  const leniency = state.table.settings.unknownConfigKeys
  if (leniency !== 'ignore' && (unknownKeys.length > 0 || hasOtherSections)) {
    const keys = command ? ((yield command.findUnknownKeys(layers)) as UnknownKey[]) : unknownKeys
    for (const key of keys) {
      if (leniency || key.unloaded) warn(state, { kind: 'ignoredConfigKey', ...key })
      else report(state, { kind: 'unknownConfigKey', ...key })
    }
  }
  for (const problem of problems) report(state, problem)
  for (const warning of warnings) warn(state, warning)
}
