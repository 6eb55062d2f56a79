import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { reportOn } from '../../../planning/report'
import { emptyWard } from '../../../ward/empty-ward'
import { PENALTY, TOTALS } from './figure-columns'
import { totalsOf } from './nurse-totals'
import { shownDays } from './shown-days'
import type { RowOptions } from './table-columns'
import { useRosterTable, type RosterTable, type TableInput } from './use-roster-table'

const GROUPS = { anna: ['a'], bram: ['senior', 'b'], cees: [], dina: ['senior', 'a'], eva: ['b'] }
const HOURS = [8, 16, 24, 40, 32]

const ward = emptyWard('Ward', { start: '2027-02-01', end: '2027-02-02' })
ward.groups = ['senior', 'a', 'b'].map((id) => ({ id, name: id }))
ward.nurses = Object.entries(GROUPS).map(([id, groups]) => ({ id, name: id, groups }))

const working = (hours: number[]) =>
  totalsOf(ward, reportOn(ward), []).map((row, index) => ({ ...row, hours: hours[index] }))

function tableWith(options: RowOptions, input: Partial<TableInput> = {}): RosterTable {
  const whole = {
    totals: working(HOURS),
    days: shownDays(ward, ward.period.start),
    figures: [...TOTALS, PENALTY],
    fit: { hidden: [], pinned: [] },
    options,
    onChange() {},
    ...input,
  }
  const tables: RosterTable[] = []
  function Grid() {
    tables.push(useRosterTable(whole))
    return null
  }
  renderToString(createElement(Grid))
  return tables[0]
}

/** The options after a click on the heading "Hours". */
function clickHours(options: RowOptions, input: Partial<TableInput> = {}): RowOptions {
  const changes: RowOptions[] = []
  tableWith(options, { ...input, onChange: (change) => changes.push(change) }).sortBy('hours')
  return changes[0]
}

const names = ({ rows }: RosterTable) => rows.map(({ id }) => id).join(' ')
const headings = ({ columns }: RosterTable) => columns.map((column) => ('date' in column ? column.date : column.id))

test.each<[RowOptions, string]>([
  [{}, 'anna bram cees dina eva'],
  [{ groups: ['senior'] }, 'bram dina'],
  [{ groups: ['a', 'b'] }, 'anna bram dina eva'],
  [{ teams: ['a', 'b'] }, 'anna dina bram eva cees'],
  [{ groups: ['senior', 'a'], teams: ['a', 'b'] }, 'anna dina bram'],
])('with %j the rows are %s', (options, rows) => {
  expect(names(tableWith(options))).toBe(rows)
})

test('clicks on a heading sort highest first, then lowest first, then not at all', () => {
  const once = clickHours({})
  const twice = clickHours(once)
  expect(names(tableWith(once))).toBe('dina eva cees bram anna')
  expect(names(tableWith(twice))).toBe('anna bram cees eva dina')
  expect(names(tableWith(clickHours(twice)))).toBe('anna bram cees dina eva')
})

test('nurses are sorted within their teams', () => {
  const table = tableWith(clickHours({ teams: ['a', 'b'] }))
  expect(names(table)).toBe('dina anna eva bram cees')
  expect(table.sorted).toEqual({ id: 'hours', order: 'descending' })
})

test('sorted rows stay put when the figures change, until the next click', () => {
  const [sorted, edited] = [clickHours({}), { totals: working([48, 16, 24, 40, 32]) }]
  expect(names(tableWith(sorted, edited))).toBe('dina eva cees bram anna')
  expect(tableWith(sorted, edited).sorted?.order).toBe('other')
  expect(names(tableWith(clickHours(sorted, edited), edited))).toBe('anna dina eva cees bram')
})

test('the order outlasts its column', () => {
  const table = tableWith(clickHours({}), { figures: [PENALTY] })
  expect(names(table)).toBe('dina eva cees bram anna')
  expect(headings(table)).toEqual(['2027-02-01', '2027-02-02', 'penalty'])
})

test('hidden columns are left out, and the names and the penalty are pinned', () => {
  const table = tableWith({}, { figures: [PENALTY, ...TOTALS], fit: { hidden: ['nights'], pinned: [] } })
  expect(headings(table)).toEqual(['2027-02-01', '2027-02-02', 'hours', 'weekends', 'penalty'])
  expect([table.nameClasses, table.columns.at(-1)?.classes]).toEqual(['name pinned-start', 'figure penalty pinned-end'])
})
