import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pages, read } from './support/pages.js'
import { node, root } from './support/process.js'

describe('the docs', () => {
  it('link only to files and headings that exist, and the README to every page', () => {
    for (const page of pages) {
      for (const [, path, anchor] of read(page)
        .replace(/```.*?```|`.*?`/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), path) : page
        assert.ok(existsSync(join(root, target)), `${page}: ${path}`)
        if (!anchor || page === 'docs/api.md') continue
        const anchors = read(target)
          .match(/^#+ .*/gm)
          .map(heading =>
            heading
              .toLowerCase()
              .replace(/^#+ |[^\w -]/g, '')
              .replaceAll(' ', '-')
          )
        assert.ok(anchors.includes(anchor), `${page}: ${path}#${anchor}`)
      }
      assert.ok(page === 'README.md' || read('README.md').includes(`(${page})`), page)
    }
  })

  it('show a picture of what the example prints today, with its text escaped', () => {
    assert.deepEqual(node(['scripts/picture.js', '--check']), { status: 0, stdout: '', stderr: '' })
    assert.match(read('docs/terminal.svg'), /--mode<\/tspan> &lt;mode&gt;/)
  })
})
