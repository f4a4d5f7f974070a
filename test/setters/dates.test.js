import assert from 'node:assert/strict'
import { safeParse } from 'argdef'
import { date } from 'argdef/setters'
import { brief } from '../support/parsing.js'

describe('type: Date under parse', () => {
  const read = text => safeParse([{ name: 'd', type: Date }], [`-d=${text}`])
  for (const text of [
    '2024-2-30',
    '2024-02-30',
    'foo 1',
    '1',
    '123456',
    'March 1',
    'foo March 1 2024',
    'maybe 1 2024',
    'February 30, 2024',
    '2/31/2024',
    '31 Apr 2024 10:00',
    '2/30/30',
    '2024/2/30 1:00 PM'
  ]) {
    it(`refuses ${text}`, () => assert.deepEqual(read(text).issues.map(brief), ['INVALID_VALUE d@0']))
  }
  for (const text of [
    'March 1, 2024',
    'Sept 30 2024',
    '2024',
    '2024-02',
    '2024-2-29',
    '1/2/30',
    '1/31/2024',
    'Mar 2024',
    '2024-02-29 13:30',
    '2024-03-01 00:30:31 +0100',
    '1 Mar 2024 1:30 PM EST',
    '+012345-01-01T00:00Z',
    new Date(0).toString(),
    new Date(0).toUTCString()
  ]) {
    it(`takes ${text}`, () => assert.deepEqual(read(text).values.d, new Date(text)))
  }
})

describe('date()', () => {
  it('takes the basic format, and shows a form that it takes when it refuses another', () => {
    for (const [text, iso] of [
      ['20240229T133000Z', '2024-02-29T13:30:00.000Z'],
      ['20240229T1330+0100', '2024-02-29T12:30:00.000Z'],
      ['20240229', '2024-02-29T00:00:00.000Z'],
      ['2024-02-29T13Z', '2024-02-29T13:00:00.000Z']
    ])
      assert.equal(date()(text).toISOString(), iso)
    assert.throws(() => date()('20230229'), /no such day/)
    assert.throws(() => date()('2024-W09-4'), /form such as 2024-02-29/)
  })
})
