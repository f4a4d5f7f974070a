// Removes members from a JSON text, all in one pass. The comments in them and beside them stay.

import { append } from '../../text/data.js'
import { commentsIn, type JsonNode, membersOf, nodeAt, rootOf } from '../../text/json-outline.js'
import { type Edit, edited, hasLineBreak, indentAt, lineBreakOf, skipSpaces } from './json-layout.js'

type Path = readonly string[]

/** Members that follow each other, with the one before them. */
interface Run {
  readonly previous: JsonNode | undefined
  readonly first: JsonNode
  last: JsonNode
}

/** A key that is repeated goes each time, since an earlier one would count again. */
export function withoutMembers(text: string, paths: readonly Path[]): string {
  return paths.length === 0 ? text : edited(text, editsIn(text, rootOf(text), paths, lineBreakOf(text)))
}

function editsIn(text: string, holder: JsonNode | undefined, paths: readonly Path[], eol: string): Edit[] {
  if (!holder || text[holder.start] !== '{') return []
  const removed = new Set(paths.flatMap(path => (path.length === 1 ? path : [])))
  const below = new Map<string, Path[]>()
  for (const [key, ...rest] of paths) if (!removed.has(key!)) append(below, key!, rest)
  const members = membersOf(text, holder)
  const runs: Run[] = []
  for (const [at, member] of members.entries()) {
    if (!removed.has(member.key!.name)) continue
    const previous = members[at - 1]
    if (previous && runs.at(-1)?.last === previous) runs.at(-1)!.last = member
    else runs.push({ previous, first: member, last: member })
  }
  return [
    ...runs.flatMap(run => removalOf(text, holder, run, eol)),
    ...[...below].flatMap(([key, inner]) => editsIn(text, nodeAt(text, holder, [key]), inner, eol))
  ]
}

/** It takes one comma with it: its own, or if it ends the object that of the member before. */
function removalOf(text: string, holder: JsonNode, run: Run, eol: string): Edit[] {
  const comma = run.last.comma ?? run.previous?.comma
  let [start, end] = [run.first.key!.start, run.last.end]
  if (comma === skipSpaces(text, end, 1)) end = comma + 1
  else if (comma === skipSpaces(text, start, -1) - 1) start = comma
  const isApart = comma !== undefined && (comma < start || comma >= end)
  const gap = gapFor(text, holder, run, start, end, eol)
  return isApart ? [gap, { start: comma, end: comma + 1, text: '' }] : [gap]
}

/** The text from `start` to `end` goes, with the white space that would be left over. */
function gapFor(
  text: string,
  holder: JsonNode,
  { previous }: Run,
  start: number,
  end: number,
  eol: string
): Edit {
  const [left, right] = [skipSpaces(text, start, -1), skipSpaces(text, end, 1)]
  const [lineBreak] = /^(\r\n|\n|\r)?/.exec(text.slice(right, right + 2))!
  const comments = commentsIn(text, start, end)
  const cut = (from: number, to: number) => ({ start: from, end: to, text: '' })
  if (comments.length > 0) {
    const newLine = eol + indentAt(text, start)
    return { start, end: right, text: comments.join(newLine) + (lineBreak ? '' : newLine) }
  }
  const leavesNothing =
    !previous && (text.slice(holder.start + 1, start) + text.slice(end, holder.end - 1)).trim() === ''
  if (leavesNothing) return cut(holder.start + 1, holder.end - 1)
  if (lineBreak) return cut(left, right + (hasLineBreak(text, left - 1, left) ? lineBreak.length : 0))
  if (text[right] !== '}') return cut(start, right)
  // The brace moves up, unless that would put it into a comment.
  const above = commentsIn(text, previous?.end ?? holder.start, start).at(-1)
  return cut(above?.startsWith('//') ? left : text.slice(0, start).trimEnd().length, end)
}
