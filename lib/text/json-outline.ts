// Where the members of a valid JSON text are. Each object or array is outlined only when it is asked about.

import { createScanner } from 'jsonc-parser'
import { type JsonSyntax, walkJson } from './json-walk.js'

const VALID: JsonSyntax = { isStrict: false, maxDepth: Infinity, preface: 'invalidJson' }

export interface JsonNode {
  readonly start: number
  end: number
  /** Where its key starts and ends. An item of an array has neither. */
  readonly key?: { readonly name: string; readonly start: number; readonly end: number } | undefined
  /** The place of the comma that follows it. */
  comma?: number
  members?: JsonNode[]
  byKey?: Map<string, JsonNode>
}

/** There is none in a text of only comments. */
export function rootOf(text: string): JsonNode | undefined {
  return nodesIn(text, 0, text.length, 0)[0]
}

export function membersOf(text: string, node: JsonNode): JsonNode[] {
  node.members ??= nodesIn(text, node.start, node.end, 1)
  return node.members
}

/** Of repeated keys the last counts, as it does when the text is read. */
export function nodeAt(
  text: string,
  root: JsonNode | undefined,
  path: readonly (string | number)[]
): JsonNode | undefined {
  let node = root
  for (const step of path) {
    if (!node) return undefined
    const members = membersOf(text, node)
    node.byKey ??= new Map(members.flatMap(member => (member.key ? [[member.key.name, member]] : [])))
    node = typeof step === 'number' ? members[step] : node.byKey.get(step)
  }
  return node
}

/** The part of the text need not be a whole value. */
export function commentsIn(text: string, start: number, end: number): string[] {
  const scanner = createScanner(text.slice(start, end))
  const comments: string[] = []
  while (start + scanner.getPosition() < end) {
    scanner.scan()
    const from = start + scanner.getTokenOffset()
    if (text[from] === '/') comments.push(text.slice(from, start + scanner.getPosition()))
  }
  return comments
}

/** The values in a part of the text that stand inside this many brackets. */
function nodesIn(text: string, from: number, to: number, wantedDepth: number): JsonNode[] {
  const nodes: JsonNode[] = []
  let depth = 0
  let key: JsonNode['key']
  const add = (start: number, end: number) => {
    if (depth === wantedDepth) nodes.push({ start: from + start, end: from + end, key })
  }
  walkJson(
    text.slice(from, to),
    {
      scalar: (_, start, end) => add(start, end),
      open(start) {
        add(start, start)
        return depth++ < wantedDepth
      },
      close(end) {
        if (--depth === wantedDepth) nodes.at(-1)!.end = from + end
      },
      key(name, start, end) {
        key = { name, start: from + start, end: from + end }
      },
      comma(start) {
        nodes.at(-1)!.comma = from + start
      }
    },
    VALID
  )
  return nodes
}
