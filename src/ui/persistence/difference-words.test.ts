import { produce } from 'immer'
import { expect, test } from 'vitest'
import { readWard, wardFileText } from '../../formats/ward-file'
import { removeNurse } from '../../references/removal'
import { SAMPLES } from '../../samples/catalogue'
import { on, weekOf } from '../../testing/editing'
import { changeCell } from '../../ward/cells'
import { differenceWords } from './difference-words'

test('a snapshot does not differ from its ward, although reading puts its keys in another order', async () => {
  for (const sample of SAMPLES) {
    const ward = await sample.load()
    expect(differenceWords(readWard(JSON.parse(wardFileText(ward))), ward)).toEqual([])
  }
})

test('shifts, requests, locks, staff and settings are told apart', () => {
  const snapshot = weekOf('EE-----', 'L------')
  const now = produce(snapshot, (draft) => {
    changeCell(draft, on('ann', 0), { code: 'L', locked: true })
    changeCell(draft, on('ann', 1), { locked: true })
    changeCell(draft, on('ann', 2), { requests: [{ wants: 'this', days: ['E'], weight: 20 }] })
    removeNurse(draft, 'bea')
    draft.timeZone = 'Asia/Tokyo'
  })
  expect(differenceWords(snapshot, now)).toEqual([
    'It has another shift in 2 cells.',
    'It has other requests in 1 cell.',
    'The lock differs in 1 cell.',
    'It still has bea.',
    'Other settings differ.',
  ])
})
