// node example/curl.js -sSL -XPUT -H "Accept: text/plain" -H "X-Id: 7" -d -x --no-progress-meter https://example.com/a
import { parse } from 'argdef'
import { number, url } from 'argdef/setters'

const { urls, ...options } = parse(
  [
    { name: 'silent', alias: 's', type: Boolean },
    { name: 'show-error', alias: 'S', type: Boolean },
    { name: 'location', alias: 'L', type: Boolean },
    { name: 'request', alias: 'X', defaultValue: 'GET' },
    { name: 'header', alias: 'H', lazyMultiple: true },
    { name: 'data', alias: 'd', lazyMultiple: true, dashValue: true },
    { name: 'user', alias: 'u', secret: true },
    { name: 'max-time', alias: 'm', type: number({ min: 0 }) },
    { name: 'ipv4', alias: '4', type: Boolean, conflicts: 'ipv6' },
    { name: 'ipv6', alias: '6', type: Boolean },
    { name: 'progress-meter', type: Boolean, negatable: true, defaultValue: true },
    { name: 'urls', positional: true, multiple: true, required: true, type: url() }
  ],
  { camelCase: true, repeats: 'last' }
)

console.log(urls.map(String), options)
