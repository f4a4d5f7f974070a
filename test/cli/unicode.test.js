// argdef measures and breaks text without a library, so libraries check it here.
import assert from 'node:assert/strict'
import { LineBreaker } from 'linebreak'
import stringWidth from 'string-width'
import { displayWidth, piecesOf } from '../support/internals.js'

describe('the width of text', () => {
  it('is that of string-width for the letters, digits and punctuation of common scripts, and for emoji', () => {
    const scripts =
      'Latin Greek Cyrillic Hebrew Arabic Thai Han Hiragana Katakana Hangul Bopomofo Yi Common'.split(' ')
    const isCommon = new RegExp(
      `[[${scripts.map(name => `\\p{Script=${name}}`).join('')}]&&[\\p{L}\\p{Nd}\\p{P}\\p{Emoji_Presentation}]]`,
      'v'
    )
    // These take their width from their neighbours: Hangul letters, halves of flags, voicing marks and the Thai vowel am.
    const joins = /[\u1160-\u11ff\ud7b0-\ud7ff\u115f\u3164\uffa0\uff9e\uff9f\u0e33\u{1f1e6}-\u{1f1ff}]/u
    const characters = Array.from({ length: 0x20100 }, (_, code) => String.fromCodePoint(code)).filter(
      (each, code) =>
        isCommon.test(each) && !joins.test(each) && (code < 0x3500 || code % 4 === 0 || code > 0xf900)
    )
    assert.ok(characters.length > 15_000)
    assert.deepEqual(
      characters.filter(each => displayWidth(each) !== stringWidth(each)),
      []
    )
  })

  for (const text of [
    '👨‍👩‍👧',
    '🇯🇵',
    '1️⃣',
    '❤️',
    '❤',
    '👍🏽',
    'e\u0301',
    '한글'.normalize('NFD'),
    'ที่นี่',
    '\x1b[1;31ma\x1b[0m',
    'a\u200bb'
  ]) {
    it(`of ${JSON.stringify(text)}`, () => assert.equal(displayWidth(text), stringWidth(text)))
  }
})

describe('text with no spaces', () => {
  for (const text of [
    'ビルドの出力先ディレクトリを指定します。省略した場合は、既存のファイル（例：「サーバー」）が上書きされちゃいます！',
    '指定输出目录（默认为“构建”），否则覆盖《现有》文件。人々はdefaultを使う'
  ]) {
    it(`breaks where Unicode allows: ${text.slice(0, 6)}`, () => {
      const ends = Array.from(new LineBreaker(text), each => each.position)
      const allowed = ends.map((end, at) => text.slice(ends[at - 1] ?? 0, end))
      const quotesJoined = pieces => pieces.join('|').replace(/\|?([“”])\|?/g, '$1')
      assert.equal(quotesJoined(piecesOf(text)), quotesJoined(allowed))
    })
  }
})
