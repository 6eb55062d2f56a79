import { expect, test } from 'vitest'
import { readWard, wardFileText } from '../formats/ward-file'
import { openWard } from '../testing/files'
import { solved } from '../testing/solved'
import { SAMPLES } from './catalogue'

test.each(SAMPLES)('$name is a sound ward that saves without loss', async ({ load }) => {
  const ward = await load()
  expect(readWard(ward)).toEqual(ward)
  expect(await openWard(wardFileText(ward))).toEqual(ward)
})

test.each(SAMPLES)('$name solves with no must broken', async ({ load }) => {
  const { violations } = solved(await load(), 600).report
  expect(violations.filter(({ hard }) => hard)).toEqual([])
})
