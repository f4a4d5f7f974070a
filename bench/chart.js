const ROW = 22
const PANEL = 420
const LABEL = 135
const LONGEST_BAR = 220

/** Bar charts side by side, as SVG. Each panel is `[title, { name: value }]`. */
export function chart(panels, isOurs) {
  const rows = Math.max(...panels.map(([, values]) => Object.keys(values).length))
  const [width, height] = [PANEL * panels.length, 44 + rows * ROW]
  const shapes = panels.flatMap(([title, values], panel) => {
    const left = panel * PANEL
    const sorted = Object.entries(values).sort(([, a], [, b]) => a - b)
    const bars = sorted.map(([name, value], row) => {
      const y = 36 + row * ROW
      const length = Math.max(1, Math.round((value / sorted.at(-1)[1]) * LONGEST_BAR))
      return `<text x="${left + LABEL}" y="${y + 12}" text-anchor="end"${isOurs(name) ? ' font-weight="bold"' : ''}>${name}</text>
<rect x="${left + LABEL + 8}" y="${y}" width="${length}" height="15" fill="${isOurs(name) ? '#0969da' : '#afb8c1'}"/>
<text x="${left + LABEL + 14 + length}" y="${y + 12}">${value.toFixed(1)}</text>`
    })
    return [`<text x="${left + 12}" y="22" font-weight="bold">${title}</text>`, ...bars]
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="${width}" height="${height}" fill="#fff"/>
${shapes.join('\n')}
</svg>
`
}
