// Runs a module's text as if it were the file at `path`, without writing that file.
import Module from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileFunction } from 'node:vm'

interface Hooks {
  resolve(
    specifier: string,
    context: unknown,
    next: (specifier: string, context: unknown) => unknown
  ): unknown
  load(url: string, context: unknown, next: (url: string, context: unknown) => unknown): unknown
}

/** What newer versions of Node add, and the CommonJS loader's own entry points. */
const loader = Module as typeof Module & {
  stripTypeScriptTypes?: (source: string) => string
  registerHooks?: (hooks: Hooks) => unknown
  _nodeModulePaths(directory: string): string[]
}

export async function evaluateModule(text: string, path: string): Promise<unknown> {
  const source = withoutTypes(text)
  try {
    return isCommonJs(source) ? runCommonJs(source, path) : await runEsModule(source, path)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const isParseFault = !/requested module|Named export|JSON/.test(error.message)
    const advice = `; if it is TypeScript, Node ${process.versions.node} cannot strip types: use Node 22.13 or newer`
    throw new Error(
      `syntax error: ${error.message}${isParseFault && !loader.stripTypeScriptTypes ? advice : ''}`
    )
  }
}

function withoutTypes(text: string): string {
  if (!loader.stripTypeScriptTypes || isCommonJs(text)) return text
  // Node warns that stripping is experimental, which is nothing that the user can act on.
  const { emitWarning } = process
  process.emitWarning = () => {}
  try {
    return loader.stripTypeScriptTypes(text)
  } catch (error) {
    throw new Error(`syntax error: ${(error as Error).message}`)
  } finally {
    process.emitWarning = emitWarning
  }
}

function isCommonJs(source: string): boolean {
  try {
    compileFunction(source, ['exports', 'require', 'module', '__filename', '__dirname'])
    return true
  } catch {
    return false
  }
}

function runCommonJs(source: string, path: string): unknown {
  const module = new Module(path) as Module & { _compile(source: string, path: string): void }
  module.filename = path
  module.paths = loader._nodeModulePaths(dirname(path))
  module._compile(source, path)
  return module.exports
}

/** Self-contained, because older versions of Node run it on another thread, from its text. */
function hooksFor(address: string, source: string): Hooks {
  return {
    resolve: (specifier, context, next) =>
      specifier === address ? { url: address, shortCircuit: true } : next(specifier, context),
    load: (url, context, next) =>
      url === address ? { format: 'module', source, shortCircuit: true } : next(url, context)
  }
}

const HOOKS_MODULE = `let hooks
export const initialize = data => { hooks = (${hooksFor})(...data) }
export const resolve = (...call) => hooks.resolve(...call)
export const load = (...call) => hooks.load(...call)`

function runEsModule(source: string, path: string): Promise<unknown> {
  const asUrl = (code: string) => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  const { href } = pathToFileURL(path)
  // Deno and Bun have no loader hooks. They import a real file themselves.
  if (process.versions.deno || process.versions.bun)
    return import(path.endsWith('[stdin]') ? asUrl(source) : href)
  const address = `${href}?definitions`
  if (loader.registerHooks) loader.registerHooks(hooksFor(address, source))
  else loader.register(asUrl(HOOKS_MODULE), { data: [address, source] })
  return import(address)
}
