import { behaves } from '../support/program.js'

describe('a setter that answers with a promise, under run', () => {
  const type = async text => (text === 'bad' ? Promise.reject(new Error('no such user')) : text)
  const app = {
    name: 'app',
    printResult: true,
    options: [
      { name: 'user', type, env: 'USER_NAME' },
      { name: 'guest', type: Boolean, implies: { user: 'guest' } },
      { name: 'sub', nested: { options: [{ name: 'user', type }] } }
    ],
    run: async ({ user }) => ({ isPromise: user instanceof Promise, user: await user })
  }
  const refused = /^2\|\|error: invalid value "bad" for --user.*: no such user\n/
  behaves(app, [
    ['--user ada', { isPromise: true, user: 'ada' }],
    ['--user bad', refused],
    ['--sub [ --user bad ]', refused]
  ])
  behaves(app, [['', refused]], { env: { USER_NAME: 'bad' } })
  behaves({ ...app, config: () => ({ guest: true }) }, [['', { isPromise: false, user: 'guest' }]], {
    env: { USER_NAME: 'bad' }
  })
})
