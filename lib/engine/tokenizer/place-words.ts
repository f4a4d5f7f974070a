import type { Option } from '../../model/table.js'
import type { Segment } from '../../model/token.js'
import { hasMistake, muteFollowOns } from './follow-ons.js'
import { placePositionals } from './positionals.js'

export function needsPlacing(segment: Segment): boolean {
  return segment.table.links.positionals.length > 0 || hasMistake(segment)
}

/** A scanned segment with its follow-on mistakes muted, and every bare word given to its positional. */
export function placeWords(
  segment: Segment,
  hasFallback: (option: Option) => boolean = () => false
): Segment {
  const { table } = segment
  const muted = hasMistake(segment) ? muteFollowOns(segment) : segment.tokens
  const tokens = table.links.positionals.length === 0 ? muted : placePositionals(muted, table, hasFallback)
  return tokens === segment.tokens ? segment : { table, tokens }
}
