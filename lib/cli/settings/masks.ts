// What `config get` and `config list` do not show.

import { configSecrets } from '../../engine/issues/config-secrets.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import type { Place } from '../../model/key-tree.js'
import type { ParseState } from '../../model/state.js'
import type { Option } from '../../model/table.js'
import { LEFT_OUT, MASK } from '../../text/mask.js'

export interface Masks {
  /** What stands for a whole value that is not shown. */
  markOf(place: Place): string | undefined
  /** Masks the known secrets inside another value. */
  within(text: string): string
}

/** `places` are those of all the files and profiles. */
export function masksFor(state: ParseState, secrets: readonly Option[], places: Place[]): Masks {
  if (secrets.length === 0) return { markOf: () => undefined, within: text => text }
  const { isSecret, valuesIn } = configSecrets(secrets)
  return {
    // An unknown key may be a secret's, mistyped.
    markOf: place => (isSecret(place) ? MASK : place.kind === 'unknown' ? LEFT_OUT : undefined),
    within: findSecrets(state, valuesIn(places.filter(({ kind }) => kind !== 'object'))).mask
  }
}
