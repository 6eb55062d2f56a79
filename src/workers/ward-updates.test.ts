import { freeze, produce } from 'immer'
import { expect, test } from 'vitest'
import { PlanCache } from '../planning/plan-cache'
import { reportOn } from '../planning/report'
import { removeNurse } from '../references/removal'
import { Random } from '../solver/random'
import { editsFrom } from '../testing/dated-edits'
import { pick, someEdit } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { yearsWard } from '../testing/years-ward'
import { addDays, datesOf } from '../ward/calendar'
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

test('a worker scores as the page does, with a balance that reaches back beyond the cells that it is sent', () => {
  for (let seed = 1; seed <= runs(3); seed++) {
    const random = new Random(seed)
    const drawn = randomWard(seed, { nurses: 3, rules: 1, dated: 1 })
    const longAgo = { start: addDays(drawn.period.start, -500), end: addDays(drawn.period.start, -494) }
    const fields = { margin: 0, side: 'either', charge: 'each', carry: true }
    drawn.rules.push({ id: 'even', kind: 'contract-hours', weight: 1, fields })
    drawn.plannedPeriods = [longAgo]
    const editLongAgo = (draft: Ward): void => {
      const cell = { nurse: pick(random, draft.nurses).id, date: pick(random, datesOf(longAgo)) }
      changeCell(draft, cell, { code: pick(random, ['N', 'N', 'A', '']) })
    }
    for (let cells = 0; cells < 12; cells++) editLongAgo(drawn)
    const [sendWard, receive, plans] = [createWardSender(), createWardReceiver(), new PlanCache()]
    let ward = freeze(drawn, true)
    for (let step = 0; step < 12; step++) {
      const { score, nurses } = reportOn(ward)
      const received = plans.reportOn(receive(structuredClone(sendWard(ward))))
      expect([received.score, received.nurses], `seed ${seed}, step ${step}`).toEqual([score, nurses])
      const from = pick(random, [longAgo.end, ...datesOf(ward.period).slice(0, 3)])
      const dated = pick(random, Object.values(editsFrom(random, from)))
      const edit = pick(random, [editLongAgo, dated, someEdit(random, ward)])
      ward = produce(ward, edit)
    }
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
