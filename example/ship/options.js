import { define } from 'argdef'

export const globalOptions = define([
  { name: 'verbose', alias: 'v', count: true, description: 'Say more.' },
  {
    name: 'config',
    alias: 'c',
    typeLabel: 'file',
    complete: 'file',
    description: 'Read settings from this JSON file.'
  }
])
