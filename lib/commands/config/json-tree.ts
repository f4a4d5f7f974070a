// Where the objects of a JSON text and their members are. The text is valid, but may have comments and trailing commas.

import { visit } from 'jsonc-parser'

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
export function treeOf(text: string): JsonNode | undefined {
  let root: JsonNode | undefined
  const open: JsonNode[] = []
  const latest = () => open.at(-1)?.members?.at(-1)
  const add = (node: JsonNode) => {
    if (open.length === 0) root = node
    else latest()!.value = node
    return node
  }
  const close = (offset: number) => {
    open.pop()!.end = offset + 1
  }
  visit(
    text,
    {
      onObjectBegin: start => void open.push(add({ start, end: start, members: [] })),
      onObjectEnd: close,
      onArrayBegin(start) {
        open.push(add({ start, end: start }))
        return false
      },
      onArrayEnd: close,
      onObjectProperty(key, start, length) {
        open.at(-1)!.members!.push({ key, start, keyEnd: start + length, value: { start, end: start } })
      },
      onLiteralValue: (_value, start, length) => void add({ start, end: start + length }),
      onSeparator(character, offset) {
        if (character === ',') latest()!.comma = offset
      }
    },
    { allowTrailingComma: true, allowEmptyContent: true }
  )
  return root
}

/** Of repeated keys the last counts, as it does when the file is read. */
export function memberOf(node: JsonNode | undefined, key: string): JsonMember | undefined {
  return node?.members?.findLast(member => member.key === key)
}

export function commentsIn(text: string, start: number, end: number): string[] {
  const part = text.slice(start, end)
  const comments: string[] = []
  // In braces or alone, the part is a whole text to the parser.
  const whole = part.startsWith('"') ? `{${part}}` : part
  visit(whole, { onComment: (offset, length) => void comments.push(whole.slice(offset, offset + length)) })
  return comments
}
