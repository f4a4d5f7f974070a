import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { exec, scratch } from '../../support/process.js'
import { need } from '../support/need.js'
import { currentScript } from './support/home.js'

describe("the program's name in a script", () => {
  const name = "a'b\\ ‘$(touch RAN)`touch RAN`\ntouch RAN #"
  const loaders = {
    bash: ['bash', '-c', 'source ./script && complete -p -- "$NAME" >/dev/null && echo registered'],
    zsh: [
      'zsh',
      '-fc',
      'autoload -Uz compinit; compinit -uD; source ./script; [[ $_comps[$NAME] ]] && echo registered'
    ],
    fish: [
      'fish',
      '--no-config',
      '-c',
      'function complete; test "$argv[2]" = "$NAME"; and set -g seen registered; end; source script; echo $seen'
    ],
    nushell: [
      'nu',
      '-nc',
      "$env.config.completions.external.completer = { 'other' }; source script; let asks = $env.config.completions.external.completer; if (do $asks [x '']) == other and (do $asks [($env.NAME | to json -r | str replace '\\n' \"\\n\") '']) == [] { 'registered' }"
    ],
    powershell: [
      'pwsh',
      '-NoProfile',
      '-Command',
      "function Register-ArgumentCompleter { if ($args[2] -ceq $env:NAME) { 'registered' } }; Invoke-Expression (Get-Content -Raw script)"
    ]
  }
  for (const [shell, [program, ...args]] of Object.entries(loaders)) {
    it(`is text in ${shell}`, async function () {
      need(this, program)
      const cwd = scratch({ script: await currentScript(shell, name) })
      const env = { HOME: cwd, NAME: name, LC_ALL: 'C.UTF-8', POWERSHELL_TELEMETRY_OPTOUT: '1' }
      assert.deepEqual(exec(program, args, { cwd, env }), { status: 0, stdout: 'registered\n', stderr: '' })
      assert.ok(!existsSync(join(cwd, 'RAN')))
    })
  }
})
