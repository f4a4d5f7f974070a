import assert from 'node:assert/strict'
import { bytes, duration } from 'argdef/setters'

describe('duration() and bytes()', () => {
  const TAKEN = [
    [
      duration(),
      { '250ms': 250, '30s': 30_000, '1h30m': 5_400_000, '1h 30m': 5_400_000, '1.1s': 1100, '.5m': 30_000 }
    ],
    [duration(), { '2d': 172_800_000, '1w1ms': 604_800_001, '0s': 0, '0.25ms': 0.25, '1m1ms': 60_001 }],
    [
      bytes(),
      { 512: 512, '512B': 512, '10kB': 10_000, '10 KB': 10_000, '1.5GiB': 1.5 * 2 ** 30, '4.35MB': 4_350_000 }
    ],
    [bytes(), { '1.1KiB': 1126, 0: 0, '2PB': 2e15, 1025: 1025 }]
  ]
  it('take amounts with units, and write them so that they come back', () => {
    for (const [setter, rows] of TAKEN)
      for (const [text, value] of Object.entries(rows))
        assert.deepEqual([setter(text), setter(setter.format(value))], [value, value], text)
  })

  it('refuse what is ambiguous or malformed', () => {
    for (const text of [
      '',
      '30',
      '0',
      '1h30',
      '1M',
      '1y',
      '30m1h',
      '1s1s',
      '-1s',
      '1,5s',
      '1e3s',
      ' 1s',
      '1s ',
      's',
      '1s\n'
    ])
      assert.throws(() => duration()(text), /expected a duration with its unit/, text)
    for (const text of [
      '',
      '10k',
      '10M',
      '10mb',
      '10Mb',
      '1.5',
      '0.5B',
      '-1',
      '1,024',
      'kB',
      '1 ',
      '0x10',
      '9'.repeat(99)
    ])
      assert.throws(() => bytes()(text), /expected a size in bytes/, text)
    assert.throws(() => bytes()('9PiB'), /too large/)
    assert.throws(() => duration()('99999999999w'), /too large/)
  })

  it('take bounds as numbers or as text', () => {
    assert.throws(() => duration({ min: 1000, max: '1h' })('2h'), {
      message: 'expected a duration from 1s to 1h'
    })
    assert.throws(() => bytes({ max: 1024 })('2kB'), { message: 'expected a size of at most 1KiB' })
    assert.throws(() => bytes({ min: '1kB' })('2'), { message: 'expected a size of at least 1kB' })
    assert.equal(duration({ min: '1s', max: '1s' })('1000ms'), 1000)
    for (const bounds of [{ min: '5' }, { min: 2, max: 1 }, { most: 1 }, '1s'])
      assert.throws(() => duration(bounds), { reason: 'INVALID_TYPE' })
  })
})
