import type { Option } from '../../model/table.js'
import type { Segment } from '../../model/token.js'
import { muteFollowOns } from './follow-ons.js'
import { placePositionals } from './positionals.js'

/** A scanned segment with its follow-on mistakes muted, and every bare word given to its positional. */
export function placeWords(
  segment: Segment,
  hasFallback: (option: Option) => boolean = () => false
): Segment {
  const { table } = segment
  const muted = muteFollowOns(segment)
  const tokens = table.links.positionals.length === 0 ? muted : placePositionals(muted, table, hasFallback)
  return tokens === segment.tokens ? segment : { table, tokens }
}
