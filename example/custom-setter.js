// A setter is any function of the text, or a class:
// node example/custom-setter.js --wait 2m --site https://example.com/docs
import commandLineArgs from 'argdef'

function seconds(text) {
  const [, amount, unit] = /^(\d+)([smh])$/.exec(text) ?? []
  if (!unit) throw new Error(`${text} is not a duration, such as 30s, 2m or 1h`)
  return amount * { s: 1, m: 60, h: 3600 }[unit]
}

const { wait, site } = commandLineArgs([
  { name: 'wait', type: seconds },
  { name: 'site', type: URL }
])

console.log({ wait, host: site?.host })
