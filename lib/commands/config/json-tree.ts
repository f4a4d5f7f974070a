// Where the objects of a JSON text and their members are. The text is valid, but may have comments and trailing commas.

import type { Scan } from '../../model/file-finder.js'

export interface JsonNode {
  readonly start: number
  end: number
  /** Only an object has them. Nothing in an array is addressed, so a long list costs no memory. */
  readonly members?: JsonMember[]
}

export interface JsonMember {
  readonly key: string
  readonly start: number
  readonly keyEnd: number
  value: JsonNode
  /** The place of the comma that follows it. */
  comma?: number
}

/** There is none in a text of only comments. */
export function treeOf(scan: Scan, text: string): JsonNode | undefined {
  let root: JsonNode | undefined
  const open: JsonNode[] = []
  let previous = ''
  for (const [start, end] of scan(text)) {
    const first = text[start]!
    if (first === '/') continue
    const members = open.at(-1)?.members
    const node: JsonNode = { start, end, ...(first === '{' && { members: [] }) }
    if (first === '}' || first === ']') open.pop()!.end = end
    else if (!members) root ??= node
    else if (first === ',') members.at(-1)!.comma = start
    else if (previous === ':') members.at(-1)!.value = node
    else if (first === '"')
      members.push({ key: JSON.parse(text.slice(start, end)), start, keyEnd: end, value: node })
    if (first === '{' || first === '[') open.push(node)
    previous = first
  }
  return root
}

/** Of repeated keys the last counts, as it does when the file is read. */
export function memberOf(node: JsonNode | undefined, key: string): JsonMember | undefined {
  return node?.members?.findLast(member => member.key === key)
}

export function commentsIn(scan: Scan, text: string): string[] {
  const comments: string[] = []
  for (const [start, end] of scan(text)) if (text[start] === '/') comments.push(text.slice(start, end))
  return comments
}
