// TypeScript 5's language service, which tsserver wraps for editors.
import { createRequire } from 'node:module'

export function startLanguageService(compiler, project, file) {
  const ts = createRequire(import.meta.url)(compiler)
  const { config } = ts.readConfigFile(`${project}/tsconfig.json`, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, project)
  const path = file.replaceAll('\\', '/')
  let text = ''
  let version = 0
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => project,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: name => String(name === path ? version : 0),
    getScriptSnapshot: name => ts.ScriptSnapshot.fromString(name === path ? text : ts.sys.readFile(name))
  })
  return {
    edit(source) {
      text = source
      version++
    },
    completions: at => service.getCompletionsAtPosition(path, at, {})?.entries.map(({ name }) => name) ?? [],
    hover(at) {
      const { displayParts, documentation } = service.getQuickInfoAtPosition(path, at) ?? {}
      return [displayParts, documentation].map(ts.displayPartsToString).join('\n')
    },
    errors: () =>
      service.getSemanticDiagnostics(path).map(({ start, length, messageText }) => ({
        marked: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n')
      })),
    stop: () => service.dispose()
  }
}
