/** Replaces a leading `~` by the home directory. Node's modules are fetched on use, so that this file loads in a browser. */
export function expandHome(path: string, home?: string): string {
  const isInHome = /^~($|\/)/.test(path) || (process.platform === 'win32' && path.startsWith('~\\'))
  return isInHome ? (home ?? process.getBuiltinModule('node:os').homedir()) + path.slice(1) : path
}

export function homeIn(env: { readonly [name: string]: string | undefined } = {}): string | undefined {
  return (process.platform === 'win32' && env.USERPROFILE) || env.HOME || undefined
}
