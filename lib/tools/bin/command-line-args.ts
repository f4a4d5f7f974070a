#!/usr/bin/env node
import module from 'node:module'

// Node 22.8 and later can keep the compiled code for the next start.
;(module as { enableCompileCache?(): unknown }).enableCompileCache?.()
await import('../harness.js')
