// Changes one member of a JSON text, and leaves every other character as it is. jsonc-parser's `modify` does not
// serve: it drops the comments around a member that it removes, reformats the lines beside one that it adds, and
// changes the first of repeated keys, where the last counts.

import type { Scan } from '../../model/file-finder.js'
import { isObject } from '../../text/data.js'
import { commentsIn, type JsonMember, type JsonNode, memberOf, treeOf } from './json-tree.js'

type Path = readonly string[]

interface Layout {
  readonly eol: string
  /** One level of indentation. */
  readonly step: string
  /** What follows a colon or a comma within a line. */
  readonly space: string
}

/** The objects on the way are made where they are missing or `null`. */
export function withMember(scan: Scan, text: string, path: Path, value: unknown): string {
  const root = treeOf(scan, text)
  const layout = layoutOf(text, root)
  if (!root) {
    const gap = /[^\r\n]/.test(text.at(-1) ?? '\n') ? layout.eol : ''
    return withMember(scan, `${text}${gap}{}${layout.eol}`, path, value)
  }
  let holder = root
  let isInline = false
  for (let depth = 0; ; depth++) {
    const member = memberOf(holder, path[depth]!)
    const inner = path.slice(depth + 1).reduceRight((nested, key) => ({ [key]: nested }), value)
    const [last, previous] = [holder.members!.at(-1), holder.members!.at(-2)]
    if (last) isInline = !hasLineBreak(text, previous?.value.end ?? holder.start, last.start)
    if (!member) return added(text, holder, path[depth]!, inner, isInline, layout)
    if (depth === path.length - 1 || !member.value.members)
      return replaced(scan, text, member, inner, isInline, layout)
    holder = member.value
  }
}

/** A key that is repeated goes each time, since an earlier one would count again. */
export function withoutMember(scan: Scan, text: string, path: Path): string {
  for (let result = text; ; ) {
    const holder = holderOf(scan, result, path)
    const member = memberOf(holder, path.at(-1)!)
    if (!member) return result
    result = removed(scan, result, holder!, member)
  }
}

export function withKeyRenamed(scan: Scan, text: string, path: Path, key: string): string {
  const { start, keyEnd } = memberOf(holderOf(scan, text, path), path.at(-1)!)!
  return withoutMember(scan, spliced(text, start, keyEnd, JSON.stringify(key)), path)
}

function holderOf(scan: Scan, text: string, path: Path): JsonNode | undefined {
  return path.slice(0, -1).reduce((node, key) => memberOf(node, key)?.value, treeOf(scan, text))
}

function layoutOf(text: string, root: JsonNode | undefined): Layout {
  const first = root?.members?.[0]
  const firstBreak = root ? root.start + text.slice(root.start).search(/[\r\n]|$/) : 0
  const indented = root?.members?.find(({ start }) => start > firstBreak)
  return {
    eol: /\r\n|\n|\r/.exec(text)?.[0] ?? '\n',
    step: indented ? indentAt(text, indented.start).replace(indentAt(text, root!.start), '') : '  ',
    space: first && text[first.value.start - 1] === ':' ? '' : ' '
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

function replaced(
  scan: Scan,
  text: string,
  member: JsonMember,
  value: unknown,
  isInline: boolean,
  layout: Layout
): string {
  const { start, end } = member.value
  const indent = indentAt(text, member.start)
  const json = written(value, isInline ? undefined : indent, layout, hasLineBreak(text, start, end))
  const comments = commentsIn(scan, text.slice(start, end))
  const above = comments.map(comment => comment + layout.eol + indent).join('')
  return spliced(spliced(text, start, end, json), member.start, member.start, above)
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
  const last = holder.members!.at(-1)
  const closing = holder.end - 1
  const contentEnd = text.slice(0, closing).trimEnd().length
  const lineBreak = text.slice(contentEnd, closing).search(/[\r\n]/)
  const at = contentEnd + Math.max(0, lineBreak)
  const outer = indentAt(text, holder.start)
  const indent = last && !isInline ? indentAt(text, last.start) : outer + step
  // After a comment that runs to the end of its line, only a new line will do.
  const isOwnLine = !isInline || lineBreak >= 0
  const member = `${JSON.stringify(key)}:${space}${written(value, isOwnLine ? indent : undefined, layout)}`
  const comma = last?.comma === undefined ? '' : ','
  const before = isOwnLine ? eol + indent : space
  const result =
    last || lineBreak >= 0
      ? spliced(text, at, at, before + member + comma)
      : spliced(text, at, closing, before + member + (isOwnLine ? eol + outer : space))
  return last && !comma ? spliced(result, last.value.end, last.value.end, ',') : result
}

/** The comments in it and beside it stay. */
function removed(scan: Scan, text: string, holder: JsonNode, member: JsonMember): string {
  const members = holder.members!
  const comments = commentsIn(scan, text.slice(member.start, member.value.end))
  const comma = member.comma ?? members.at(-2)?.comma
  let [start, end] = [member.start, member.value.end]
  if (comma === skipSpaces(text, end, 1)) end = comma + 1
  else if (comma === skipSpaces(text, start, -1) - 1) start = comma
  else if (comma !== undefined) {
    text = spliced(text, comma, comma + 1, '')
    if (comma < start) [start, end] = [start - 1, end - 1]
  }
  const [left, right] = [skipSpaces(text, start, -1), skipSpaces(text, end, 1)]
  const lineBreak = /^(\r\n|\n|\r)?/.exec(text.slice(right, right + 2))![0]
  if (comments.length > 0) {
    const newLine = layoutOf(text, undefined).eol + indentAt(text, start)
    return spliced(text, start, right, comments.join(newLine) + (lineBreak ? '' : newLine))
  }
  if (members.length === 1 && (text.slice(holder.start + 1, start) + text.slice(end)).trimStart()[0] === '}')
    return spliced(text, holder.start + 1, text.indexOf('}', end), '')
  if (lineBreak)
    return spliced(text, left, right + (hasLineBreak(text, left - 1, left) ? lineBreak.length : 0), '')
  if (text[right] !== '}') return spliced(text, start, right, '')
  // The brace moves up, unless that would put it into a comment.
  const above = commentsIn(scan, text.slice(members.at(-2)?.value.end ?? holder.start, start)).at(-1)
  return spliced(text, above?.startsWith('//') ? left : text.slice(0, start).trimEnd().length, end, '')
}

function spliced(text: string, start: number, end: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end)
}

function hasLineBreak(text: string, start: number, end: number): boolean {
  return /[\r\n]/.test(text.slice(start, end))
}

/** The far end of the spaces and tabs on one side of an offset. */
function skipSpaces(text: string, offset: number, direction: 1 | -1): number {
  let at = offset
  while (/[ \t]/.test(text.charAt(direction > 0 ? at : at - 1))) at += direction
  return at
}

function indentAt(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1
  return text.slice(lineStart, skipSpaces(text, lineStart, 1))
}
