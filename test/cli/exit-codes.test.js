import assert from 'node:assert/strict'
import { invoke } from 'argdef/testing'

describe('an exit code above 255', () => {
  async function codesOn(platform) {
    const real = Object.getOwnPropertyDescriptor(process, 'platform')
    Object.defineProperty(process, 'platform', { value: platform })
    const codeOf = async (error, onError) =>
      (await invoke({ name: 'app', run: () => Promise.reject(error), onError })).code
    try {
      return [
        await codeOf({ exitCode: 3010 }),
        await codeOf({}, () => 3010),
        await codeOf({ exitCode: 2 ** 32 }),
        await codeOf({ code: 404 })
      ]
    } finally {
      Object.defineProperty(process, 'platform', real)
    }
  }

  it('is kept on Windows, if it is an exitCode of 32 bits', async () => {
    assert.deepEqual(await codesOn('win32'), [3010, 3010, 1, 1])
  })

  it('is 1 elsewhere', async () => assert.deepEqual(await codesOn('linux'), [1, 1, 1, 1]))
})
