import commandLineArgs = require('argdef')
import cli = require('argdef/cli')
import setters = require('argdef/setters')

import viaDefault, { type Issue, type OptionDefinition, ParseError, parse } from 'argdef'

const definitions: commandLineArgs.OptionDefinition[] = [{ name: 'a' }]
const named: OptionDefinition[] = definitions
const result: commandLineArgs.CommandLineOptions = commandLineArgs(named)
const port: number = parse([{ name: 'port', type: setters.integer(), required: true }]).port
const flag: boolean | undefined = viaDefault([{ name: 'flag', type: Boolean }]).flag
const issues = (error: unknown): Issue[] => (error instanceof ParseError ? error.issues : [])
// @ts-expect-error a misspelt key
commandLineArgs.default([{ name: 'a' }]).b
export = [result, port, flag, issues, commandLineArgs.safeParse, cli.run]
