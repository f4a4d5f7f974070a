// What loads only for `manifest`, `configSchema` and `--help=json`.
export { configSchemaOf } from './config-schema.js'
export { manifestOf } from './manifest.js'
