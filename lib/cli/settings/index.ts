// What a run loads only for `--show-config`, or for a config with keys that the running command lacks.
export { configText } from './show-config.js'
export { findUnknownKeys } from './unknown-keys.js'
