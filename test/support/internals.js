// What the tests use that the package does not export. No other test file imports from build/.

export { CANCELLED } from '../../build/lib/cli/cancelled.js'
export { programAsker, terminalAsker } from '../../build/lib/cli/prompts/askers.js'
export { displayWidth } from '../../build/lib/text/width.js'
export { piecesOf } from '../../build/lib/text/wrap.js'
export { diff } from '../../build/lib/tools/diff/diff.js'
export { readHelp } from '../../build/lib/tools/import/read-help.js'
export { writeDefinitions } from '../../build/lib/tools/import/write-definitions.js'
export { reveal } from '../../build/lib/tools/lint/placeholders.js'
export { callsIn } from '../../build/lib/tools/lint/transcript.js'
export { InputError } from '../../build/lib/tools/load/input.js'
export { reviveTypes } from '../../build/lib/tools/load/json-types.js'
