export type { ConfigFilesOptions, Loader } from './config-files.js'
export { configFiles } from './config-files.js'
export { configLayer } from './config-layer.js'
export { expandResponseFiles } from './response-files.js'
