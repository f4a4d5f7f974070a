// Draws docs/terminal.svg from what example/ship prints in colour. With --check it fails if that file is stale.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'

const FILE = 'docs/terminal.svg'
const COMMAND_LINES = ['build --help', 'build --mode prdo --verbsoe']
const COLUMNS = 88
const CELL = { width: 8.5, height: 19 }
const MARGIN = 18

/** The attribute for each terminal colour code that argdef prints. */
const STYLES = {
  1: 'font-weight="bold"',
  2: 'fill="#9198a1"',
  31: 'fill="#ff7b72"',
  36: 'fill="#56d4dd"'
}

function transcript(line) {
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    ['example/ship/ship.js', ...line.split(' ')],
    {
      encoding: 'utf8',
      env: { FORCE_COLOR: '1', COLUMNS: String(COLUMNS) }
    }
  )
  if (error) throw error
  return `\x1b[2m$\x1b[0m \x1b[1mship ${line}\x1b[0m\n${stdout}${stderr}`
}

const escaped = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

function attribute(code) {
  if (!STYLES[code]) throw new Error(`No style for the colour code ${code}`)
  return STYLES[code]
}

/** argdef resets the style after each coloured piece, so styles never nest or cross a line. */
function textElement(line, row) {
  const spans = escaped(line).replace(
    /\x1b\[([\d;]+)m(.*?)\x1b\[0m/g,
    (_match, codes, text) => `<tspan ${codes.split(';').map(attribute).join(' ')}>${text}</tspan>`
  )
  if (spans.includes('\x1b')) throw new Error(`Cannot draw ${JSON.stringify(line)}`)
  const y = MARGIN + (row + 0.75) * CELL.height
  return `<text x="${MARGIN}" y="${y}" xml:space="preserve">${spans}</text>`
}

const lines = COMMAND_LINES.map(transcript).join('\n').trimEnd().split('\n')
const width = COLUMNS * CELL.width + 2 * MARGIN
const height = lines.length * CELL.height + 2 * MARGIN
const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<rect width="${width}" height="${height}" rx="8" fill="#161b22"/>
${lines.flatMap((line, row) => (line ? textElement(line, row) : [])).join('\n')}
</svg>
`

if (!process.argv.includes('--check')) writeFileSync(FILE, picture)
else if (readFileSync(FILE, 'utf8') !== picture) {
  console.error(`${FILE} is stale: run \`npm run picture\``)
  process.exitCode = 1
}
