import { USUAL_COVER_WEIGHTS } from '../src/ward/cover'
import { emptyWard } from '../src/ward/empty-ward'
import { expect, test } from './editor'

/** 100 nurses for a year. Its one problem is a promise broken to nurse 60 on 1 July. */
function largeWard(): string {
  const ward = emptyWard('Hospital', { start: '2027-01-01', end: '2027-12-31' })
  ward.shifts = [{ code: 'E', name: 'Early', kind: 'shift', minutes: 480, worked: true, colour: '#ffe3a3' }]
  ward.nurses = Array.from({ length: 100 }, (_, n) => ({ id: `n${n + 1}`, name: `Nurse ${n + 1}`, groups: [] }))
  const weekdays = Array.from({ length: 7 }, () => ({}))
  ward.cover = [{ id: 'early', counts: { shifts: ['E'] }, weekdays, weights: USUAL_COVER_WEIGHTS }]
  ward.cells = { n60: { '2027-07-01': { code: 'E', requests: [{ wants: 'not', days: ['E'], weight: 'must' }] } } }
  return JSON.stringify(ward)
}

test('a large ward draws only what is in view, and the planner can reach, edit and drag all of it', async ({
  editor,
  page,
}) => {
  const cell = (nurse: number, date: string) => editor.grid.locator(`[data-nurse="n${nurse}"][data-date="${date}"]`)
  await editor.visit()
  await editor.open({ name: 'hospital.ward.json', text: largeWard() })
  await editor.expectWard('Hospital')
  await expect(editor.grid).toHaveAttribute('aria-rowcount', '103')
  await expect(editor.grid).toHaveAttribute('aria-colcount', '370')

  await cell(1, '2027-01-01').click()
  await editor.press('Control+End', 'e')
  const corner = cell(100, '2027-12-31')
  await expect(corner).toHaveAttribute('data-code', 'E')
  await expect(corner).toHaveAttribute('aria-colindex', '366')
  await expect(corner).toBeFocused()
  await expect(corner).toBeInViewport()
  await expect(cell(85, '2027-12-01')).toBeInViewport()
  expect(await editor.grid.locator('[data-nurse]').count()).toBeLessThan(2000)

  await editor.problems.getByRole('button', { name: /Nurse 60/ }).click()
  const promised = cell(60, '2027-07-01')
  await expect(promised).toBeFocused()
  await expect(promised).toBeInViewport()

  // Held over the dates, the shift travels up to nurses who were not drawn when it was lifted.
  await promised.hover()
  await page.mouse.down()
  await editor.grid.getByRole('columnheader', { name: 'Thu 1 Jul' }).hover()
  await expect(cell(1, '2027-07-01')).toBeInViewport({ ratio: 1 })
  await cell(5, '2027-07-01').hover()
  await expect(cell(5, '2027-07-01')).toContainText('fixes')
  await page.mouse.up()
  await expect(cell(5, '2027-07-01')).toHaveAttribute('data-code', 'E')
  await expect(editor.status).toHaveAttribute('data-hard', '0')
})
