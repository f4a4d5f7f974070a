// Definitions to pipe: cat example/typical.js | command-line-args lib/* --timeout=1000
export default [
  { name: 'verbose', alias: 'v', type: Boolean, description: 'Say more.' },
  { name: 'src', multiple: true, defaultOption: true, description: 'The files to read.' },
  { name: 'timeout', alias: 't', type: Number, description: 'When to give up, in milliseconds.' }
]
