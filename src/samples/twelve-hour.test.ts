import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { writeRow } from '../testing/one-nurse'
import { twelveHour } from './twelve-hour'

/** Each nurse's row in Ikegami and Niwa's roster (their Table 15) and in Millar and Kiragu's own (Table 16). */
const ROWS = [
  ['---DD---DD-NNN', '--NN-NN-DN-D--'],
  ['NN--DNN--DD---', 'NN--D----NN-DD'],
  ['DDN--DD--NN---', '----NNN-DDDD--'],
  ['DDD--NN--NN---', '--NN-DDN--NN--'],
  ['---DN--NN--DDD', 'NN---DDD--DN--'],
  ['--DNN--NN---DD', '--DDN--NN---DD'],
  ['NN---DDD--DN--', 'DDD----DN---NN'],
  ['--NN---DD--DNN', 'DD-DD----D--NN'],
]

/** The numbers of the nurses at fault, with 0 for the cover. */
function atFault(column: number) {
  const ward = twelveHour()
  for (const [index, { id }] of ward.nurses.entries()) writeRow(ward, id, ROWS[index][column])
  return new Set(reportOn(ward).violations.map(({ nurse }) => ward.nurses.findIndex(({ id }) => id === nurse) + 1))
}

test('the roster of Table 15 breaks nothing', () => {
  expect(atFault(0)).toEqual(new Set())
})

test('the roster of Table 16 breaks rules for nurses 1, 2, 3, 4 and 8 only', () => {
  expect(atFault(1)).toEqual(new Set([1, 2, 3, 4, 8]))
})
