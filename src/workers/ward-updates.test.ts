import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { removeNurse } from '../references/removal'
import { yearsWard } from '../testing/years-ward'
import { changeCell } from '../ward/cells'
import { neighbourPeriod, turnToPeriod } from '../ward/periods'
import { publish } from '../ward/publish-edits'
import { versionsOf } from '../ward/published'
import { datesInReach } from '../ward/reach'
import type { Ward } from '../ward/schema'
import { createWardSender, createWardReceiver } from './ward-updates'

const WARD = freeze(yearsWard(16, 3), true)
const CELL = { nurse: WARD.nurses[0].id, date: WARD.period.start }

function withinReach(ward: Ward): Ward {
  const dates = new Set(datesInReach(ward.period))
  const rows = Object.entries(ward.cells).map(
    ([id, row]) => [id, Object.fromEntries(Object.entries(row).filter(([date]) => dates.has(date)))] as const,
  )
  return { ...ward, published: ward.published && versionsOf(ward), cells: Object.fromEntries(rows) }
}

test('after each edit a worker has all that is within reach, and scores as the page does', () => {
  const [sendWard, receive] = [createWardSender(), createWardReceiver()]
  const edits: ((draft: Ward) => unknown)[] = [
    () => {},
    (draft) => changeCell(draft, CELL, { code: 'N', locked: true }),
    (draft) => changeCell(draft, CELL, { code: undefined, locked: undefined, requests: undefined }),
    (draft) =>
      draft.rules.push({ ...draft.rules[2], id: 'long', fields: { ...draft.rules[2].fields, span: { days: 400 } } }),
    (draft) => publish(draft, new Date(0)),
    (draft) => removeNurse(draft, CELL.nurse),
    (draft) => turnToPeriod(draft, neighbourPeriod(draft, -1)),
    (draft) => delete draft.published,
  ]
  let ward = WARD
  for (const edit of edits) {
    ward = produce(ward, (draft) => void edit(draft))
    const received = receive(structuredClone(sendWard(ward)))
    expect(received).toEqual(withinReach(ward))
    expect(reportOn(received)).toEqual(reportOn(ward))
  }
})

test('an edit of one cell sends one cell', () => {
  const sendWard = createWardSender()
  sendWard(WARD)
  expect(sendWard(produce(WARD, (draft) => changeCell(draft, CELL, { code: 'N', requests: undefined })))).toEqual({
    isWhole: false,
    diff: [
      {
        kind: 'cells',
        path: ['cells', CELL.nurse],
        before: { [CELL.date]: WARD.cells[CELL.nurse][CELL.date] },
        after: { [CELL.date]: { code: 'N' } },
      },
    ],
  })
})
