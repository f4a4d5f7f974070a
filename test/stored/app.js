/** The program that the stored files are for. It takes its parts from the copy of argdef that is to run it. */
export function appWith(fields, ...commands) {
  const print = (values, { stdout }) => stdout.write(JSON.stringify(values))
  return {
    name: 'acme',
    completion: true,
    options: [
      { name: 'config' },
      { name: 'profile' },
      { name: 'log-level' },
      { name: 'version' },
      { name: 'host' },
      { name: 'port', type: Number },
      { name: 'db.name' },
      { name: 'token', secret: true },
      { name: 'tags', lazyMultiple: true },
      { name: 'define', keyed: true }
    ],
    commands: [{ name: 'deploy', run: print }, ...commands],
    ...fields
  }
}
