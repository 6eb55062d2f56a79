import { expect, test } from 'vitest'
import { wardFileText } from '../formats/ward-file'
import { openWard } from '../testing/files'
import { SAMPLES } from './catalogue'

test.each(SAMPLES)('$name is a sound ward that saves without loss', async ({ load }) => {
  const ward = await load()
  expect(await openWard(wardFileText(ward))).toEqual(ward)
})
