// argdef/command-line-args, and the package argdef-drop-in.
export type { CommandLineOptions, OptionDefinition, ParseOptions } from '../model/types/classic.js'
export { commandLineArgs as default } from './command-line-args.js'
