// What the tests use that the package does not export. No other test file imports from build/.
export { InputError } from '../../build/lib/load/input.js'
export { reviveTypes } from '../../build/lib/load/json-types.js'
export { readHelp } from '../../build/lib/workbench/import/read-help.js'
export { writeDefinitions } from '../../build/lib/workbench/import/write-definitions.js'
