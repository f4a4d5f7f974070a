const MODULES = {
  argdef: 'index.js',
  'argdef/command-line-args': 'lib/api/drop-in.js',
  'argdef/setters': 'lib/setters/index.js',
  'argdef/cli': 'lib/cli/index.js',
  'argdef/config': 'lib/config/index.js',
  'argdef/commands': 'lib/commands/index.js',
  'argdef/testing': 'lib/cli/testing.js'
}

export function resolve(specifier, context, next) {
  const module =
    Object.hasOwn(MODULES, specifier) && new URL(`../../build/${MODULES[specifier]}`, import.meta.url)
  return next(module ? module.href : specifier, context)
}
