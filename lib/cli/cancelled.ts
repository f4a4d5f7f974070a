/** Thrown through the parse when the user presses Ctrl-C at a prompt. */
export const CANCELLED: unique symbol = /* @__PURE__ */ Symbol.for('argdef.cancelled')
