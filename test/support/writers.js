/** The source of a program with this handler. */
export const script = body =>
  `import { run } from 'argdef/cli'; await run({ name: 'app', printResult: true, run: ${body} })`

/** Handlers that write more than any reader takes. */
export const WRITERS = {
  'one large write': "() => 'x\\n'.repeat(3e6)",
  'a handler that writes without end':
    "async (_, { stdout }) => { for (;;) await new Promise(done => setTimeout(done, 5, stdout.write('x\\n'))) }",
  'a handler that writes to process.stdout without end':
    "async () => { for (;;) await new Promise(done => setTimeout(done, 5, process.stdout.write('x\\n'))) }",
  'a loop that never yields': "(_, { stdout }) => { for (;;) stdout.write('x\\n') }",
  'a loop of large writes that never yields':
    "(_, { stdout }) => { for (;;) stdout.write('x\\n'.repeat(1e5)) }",
  'a handler that waits for drain':
    "async () => { for (;;) process.stdout.write('x\\n'.repeat(1e5)) || await new Promise(done => process.stdout.once('drain', done)) }"
}
