import { join } from 'node:path'
import { typeScriptProject } from '../../support/typescript-project.js'
import { startLanguageServer } from './language-server.js'
import { startLanguageService } from './language-service.js'

const STARTERS = { typescript: startLanguageServer, 'typescript-5.9': startLanguageService }

/** As with the compilers, the slower one runs in `npm run test:all`. */
const EDITORS = process.env.ARGDEF_FULL ? Object.keys(STARTERS) : ['typescript']

const IMPORTS = `
import { commandLineArgs, createParser, define, parse, safeParse, tokenize, unparse } from 'argdef'
import { command, middleware, parseOrExit, run } from 'argdef/cli'
import { duration } from 'argdef/setters'
`

/** Runs the tests with each editor. In a source that is given to it, `‸` is the cursor. */
export function describeInEditors(title, addTests) {
  for (const compiler of EDITORS) {
    describe(`${title}, on ${compiler}`, () => {
      let service
      before(async () => {
        const project = typeScriptProject('')
        service = await STARTERS[compiler](compiler, project, join(project, 'main.ts'))
      })
      after(() => service.stop())
      const ask = question => async source => {
        service.edit(IMPORTS + source.replace('‸', ''))
        return service[question](IMPORTS.length + source.indexOf('‸'))
      }
      addTests({ completions: ask('completions'), hover: ask('hover'), errors: ask('errors') })
    })
  }
}
