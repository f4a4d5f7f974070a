// What `config get` and `config list` do not show.

import { configSecrets } from '../../engine/issues/config-secrets.js'
import { printedForms, textsIn } from '../../engine/issues/secret-texts.js'
import { findSecrets } from '../../engine/issues/secrets.js'
import type { Place } from '../../model/key-tree.js'
import type { DeclaredSecrets, ParseState } from '../../model/state.js'
import { LEFT_OUT, MASK, TextFinder } from '../../text/mask.js'

export interface Masks {
  /** What stands for a whole value that is not shown. */
  markOf(place: Place): string | undefined
  /** Masks the known secrets inside another value. */
  within(text: string): string
}

/** `places` are those of all the files and profiles. */
export function masksFor(
  state: ParseState,
  { options, hasUnloadedCommand }: DeclaredSecrets,
  places: Place[]
): Masks {
  if (options.length === 0 && !hasUnloadedCommand) return { markOf: () => undefined, within: text => text }
  const { isSecret, valuesIn } = configSecrets(options)
  const finder = new TextFinder()
  for (const text of textsIn(valuesIn(places.filter(({ kind }) => kind !== 'object')), undefined))
    for (const form of printedForms(text)) finder.add(form)
  const { mask } = findSecrets(state)
  return {
    // An unknown key may be a secret's, mistyped.
    markOf: place => (isSecret(place) ? MASK : place.kind === 'unknown' ? LEFT_OUT : undefined),
    within: text => mask(finder.mask(text))
  }
}
