// The JSON form of commands and definitions, which `manifest` writes and the workbench reads. docs/manifest.md fixes it.

export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject

export interface JsonObject {
  [key: string]: JsonValue | undefined
}

/** A setter's name, or an object of its name and its arguments. */
export type StoredType = string | (JsonObject & { name: string })

/** A definition as JSON. docs/manifest.md lists its fields. */
export type StoredDefinition = JsonObject & { name: string; type?: StoredType }

/** A command as JSON. docs/manifest.md lists its fields. */
export type Manifest = JsonObject & { name: string; options: StoredDefinition[]; commands: Manifest[] }

/** The key that marks a value which JSON has no form for, as in `{ "$argdef": "BigInt", "text": "1" }`. */
export const TAG = '$argdef'

/** The results of these types are written as plain text where they stand alone or in an array. */
export function isWrittenAsText(type: unknown): boolean {
  return type === 'date' || type === 'url' || type === 'regexp'
}

/** Marks a definition that was loaded from a manifest which left out some of its values. */
export const WITHHELD: unique symbol = /* @__PURE__ */ Symbol.for('argdef.withheld')
