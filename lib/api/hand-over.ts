// While the workbench loads a module, a call that would start the program hands over what it was given, and throws.

/** The function that was called, and its command or its definitions with their parse options. */
export interface HandedOver {
  readonly caller: 'run' | 'parseOrExit' | 'parse' | 'commandLineArgs'
  readonly subject: unknown
  readonly settings?: object | undefined
  /** A parse of other arguments than those of the process starts nothing, so the workbench lets it go on. */
  readonly argv?: unknown
}

/** It is registered, since the program may have its own copy of argdef. Later releases must know it. */
export const WORKBENCH: unique symbol = /* @__PURE__ */ Symbol.for('argdef.workbench')

export function workbench(): ((call: HandedOver) => void) | undefined {
  return (globalThis as { [WORKBENCH]?: (call: HandedOver) => void })[WORKBENCH]
}
