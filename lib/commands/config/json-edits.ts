// Changes one member of a JSON text, and leaves every other character as it is. jsonc-parser's `modify` does not
// serve: it drops the comments around a member that it removes, reformats the lines beside one that it adds, and
// changes the first of repeated keys, where the last counts.

import { isObject } from '../../text/data.js'
import { commentsIn, type JsonNode, membersOf, nodeAt, rootOf } from '../../text/json-outline.js'
import { edited, hasLineBreak, indentAt, lineBreakOf } from './json-layout.js'
import { withoutMembers } from './json-removal.js'

type Path = readonly string[]

interface Layout {
  readonly eol: string
  /** One level of indentation. */
  readonly step: string
  /** What follows a colon or a comma within a line. */
  readonly space: string
}

/** The objects on the way are made where they are missing or `null`. */
export function withMember(text: string, path: Path, value: unknown): string {
  const root = rootOf(text)
  if (!root) {
    const eol = lineBreakOf(text)
    return withMember(`${text}${/[^\r\n]/.test(text.at(-1) ?? '\n') ? eol : ''}{}${eol}`, path, value)
  }
  const layout = layoutOf(text, root)
  let holder = root
  let isInline = false
  for (let depth = 0; ; depth++) {
    const member = nodeAt(text, holder, [path[depth]!])
    const inner = path.slice(depth + 1).reduceRight((nested, key) => ({ [key]: nested }), value)
    const [last, previous] = membersOf(text, holder).slice(-2).reverse()
    if (last) isInline = !hasLineBreak(text, previous?.end ?? holder.start, last.key!.start)
    if (!member) return added(text, holder, path[depth]!, inner, isInline, layout)
    if (depth === path.length - 1 || text[member.start] !== '{')
      return replaced(text, member, inner, isInline, layout)
    holder = member
  }
}

export function withKeyRenamed(text: string, path: Path, key: string): string {
  const { start, end } = nodeAt(text, rootOf(text), path)!.key!
  return withoutMembers(edited(text, [{ start, end, text: JSON.stringify(key) }]), [path])
}

function layoutOf(text: string, root: JsonNode): Layout {
  const members = membersOf(text, root)
  const firstBreak = root.start + text.slice(root.start).search(/[\r\n]|$/)
  const indented = members.find(({ key }) => key!.start > firstBreak)?.key
  return {
    eol: lineBreakOf(text),
    step: indented ? indentAt(text, indented.start).replace(indentAt(text, root.start), '') : '  ',
    space: members[0] && text[members[0].start - 1] === ':' ? '' : ' '
  }
}

/** With an `indent`, an object has a line for each member. A list has that only if `spreadsList`. */
function written(value: unknown, indent: string | undefined, layout: Layout, spreadsList = false): string {
  if (!isObject(value)) return JSON.stringify(value)
  const { eol, step, space } = layout
  const isList = Array.isArray(value)
  const inner = indent === undefined || (isList && !spreadsList) ? undefined : indent + step
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}:${space}`) + written(item, inner, layout)
  )
  const margin = isList || items.length === 0 ? '' : space
  const body =
    inner === undefined || items.length === 0
      ? margin + items.join(`,${space}`) + margin
      : eol + inner + items.join(`,${eol}${inner}`) + eol + indent
  return isList ? `[${body}]` : `{${body}}`
}

function replaced(text: string, member: JsonNode, value: unknown, isInline: boolean, layout: Layout): string {
  const { start, end } = member
  const keyStart = member.key!.start
  const indent = indentAt(text, keyStart)
  const json = written(value, isInline ? undefined : indent, layout, hasLineBreak(text, start, end))
  const above = commentsIn(text, start, end).map(comment => comment + layout.eol + indent)
  return edited(text, [
    { start: keyStart, end: keyStart, text: above.join('') },
    { start, end, text: json }
  ])
}

/** It comes last, after the comments that end the object. */
function added(
  text: string,
  holder: JsonNode,
  key: string,
  value: unknown,
  isInline: boolean,
  layout: Layout
): string {
  const { eol, step, space } = layout
  const last = membersOf(text, holder).at(-1)
  const closing = holder.end - 1
  const contentEnd = text.slice(0, closing).trimEnd().length
  const lineBreak = text.slice(contentEnd, closing).search(/[\r\n]/)
  const at = contentEnd + Math.max(0, lineBreak)
  const outer = indentAt(text, holder.start)
  const indent = last && !isInline ? indentAt(text, last.key!.start) : outer + step
  // After a comment that runs to the end of its line, only a new line will do.
  const isOwnLine = !isInline || lineBreak >= 0
  const member = `${JSON.stringify(key)}:${space}${written(value, isOwnLine ? indent : undefined, layout)}`
  const comma = last?.comma === undefined ? '' : ','
  const before = isOwnLine ? eol + indent : space
  const addition =
    last || lineBreak >= 0
      ? { start: at, end: at, text: before + member + comma }
      : { start: at, end: closing, text: before + member + (isOwnLine ? eol + outer : space) }
  return edited(text, last && !comma ? [{ start: last.end, end: last.end, text: ',' }, addition] : [addition])
}
