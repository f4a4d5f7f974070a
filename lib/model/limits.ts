// docs/limits.md explains each.
export const MAX_ISSUES = 100
export const MAX_NESTING = 64
export const MAX_DEFINITIONS_DEPTH = 256
export const MAX_ALIASES = 100
export const MAX_COMMAND_DEPTH = 1000
export const MAX_GUESSED_NAME = 256
export const MAX_INPUT_BYTES = 10_485_760
export const MAX_RESPONSE_ITEMS = 2_000_000
