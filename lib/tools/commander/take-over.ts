// Makes commander hand its command over where it would parse, so that no action and no hook runs.

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { decode } from '../../text/decode.js'
import { excerpt } from '../../text/printable.js'
import type { CommanderCommand } from './api.js'
import { hasKnownFields, NEWEST_VERSION, OLDEST_VERSION, onEachCommand } from './private-fields.js'

/** A program that finds no arguments may call `help` in place of `parse`. */
const STARTING_METHODS = ['parse', 'parseAsync', 'help']

/** The copy that the module itself would import, which is the only one whose version is known. */
let installed: { readonly version: string; readonly prototype: object } | undefined

/** `take` throws. `path` is that of the module which is about to run. */
export async function takeOverCommander(path: string, take: (command: unknown) => never): Promise<void> {
  const replaceMethods = (holder: object | null) => {
    for (let each = holder; each; each = Object.getPrototypeOf(each))
      for (const name of STARTING_METHODS.filter(
        name => Object.hasOwn(each, name) && Object.hasOwn(each, 'parseOptions')
      ))
        Reflect.set(each, name, function (this: unknown) {
          take(this)
        })
  }
  onEachCommand(replaceMethods)
  // A later version may construct its commands in another way, and must be stopped all the same.
  const entry = resolveFrom(path)
  const module = entry && (await import(pathToFileURL(entry).href).catch(() => undefined))
  const prototype = (module?.Command ?? module?.default?.Command)?.prototype
  if (!prototype) return
  replaceMethods(prototype)
  installed = { prototype, version: String(packageAround(entry!)?.fields.version) }
}

function resolveFrom(path: string): string | undefined {
  try {
    return createRequire(path).resolve('commander')
  } catch {
    return undefined
  }
}

export function checkVersion(command: CommanderCommand): void {
  const version =
    installed && Object.prototype.isPrototypeOf.call(installed.prototype, command)
      ? installed.version
      : undefined
  const major = Number.parseInt(version ?? `${NEWEST_VERSION}`, 10)
  if (major >= OLDEST_VERSION && major <= NEWEST_VERSION && hasKnownFields(command)) return
  const copy = version ? `commander ${excerpt(version)}` : 'its copy of commander'
  throw new Error(`argdef cannot read ${copy}; it reads the versions ${OLDEST_VERSION} to ${NEWEST_VERSION}`)
}

/** The nearest package.json that has a name. */
export function packageAround(file: string): { folder: string; fields: Record<string, unknown> } | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, 'package.json')
    const fields = existsSync(path) ? Object(JSON.parse(decode(readFileSync(path)))) : {}
    if (fields.name) return { folder, fields }
  }
  return undefined
}
