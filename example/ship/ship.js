#!/usr/bin/env node
// The launcher. Node 22.8 and later can keep the compiled code for the next start, if that is turned on before the import.
import module from 'node:module'

module.enableCompileCache?.()
await import('./dist/main.js')
