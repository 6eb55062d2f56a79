import type { ReactElement } from 'react'
import type { Correction, Meaning } from '../../formats/sheets/propose/meanings'
import type { Proposal } from '../../formats/sheets/propose/proposal'
import { timesIn } from '../../formats/sheets/codes/written-times'
import type { Times } from '../../ward/clock'
import { looksLikeNight } from '../../ward/shift-edits'
import type { Reading } from '../forms/reading'
import { Select } from '../forms/select'
import '../forms/tables.css'
import { TextField } from '../forms/text-field'
import { TypedField } from '../forms/typed-field'
import { ShiftChip } from '../shift-chip'

interface Props {
  readonly proposal: Proposal
  readonly onCorrect: (code: string, correction: Correction) => void
}

const KINDS = [
  ['Shift', { kind: 'shift', night: false, worked: true }],
  ['Night shift', { kind: 'shift', night: true, worked: true }],
  ['End of a night', { kind: 'tail', night: false, worked: true }],
  ['Day off', { kind: 'off', night: false, worked: false }],
  ['Leave or sickness', { kind: 'absence', night: false, worked: false }],
  ['Study or other work', { kind: 'absence', night: false, worked: true }],
  ['Not planned', { kind: 'unplanned', night: false, worked: false }],
] as const satisfies readonly (readonly [string, Correction])[]

const OPTIONS = KINDS.map(([words], at) => [at, words] as const)

export function CodeTable({ proposal: { meanings, codes, ward }, onCorrect }: Props): ReactElement {
  return (
    <table className="form-table">
      <thead>
        <tr>
          <th>In the sheet</th>
          <th>Is</th>
          <th>Name</th>
          <th>Times</th>
        </tr>
      </thead>
      <tbody>
        {meanings.map((meaning) => {
          const { code, name, kind, times, isGuess } = meaning
          const called = code || 'a blank'
          const shift = ward.shifts.find((one) => one.code === codes.get(code))
          return (
            <tr key={code}>
              <th scope="row">
                <span className="written" title={code}>
                  {code || <i>Blank</i>}
                </span>
              </th>
              <td>
                <Select
                  label={`What ${called} is`}
                  hideLabel
                  options={OPTIONS}
                  value={kindOf(meaning)}
                  onChange={(at) => onCorrect(code, { ...KINDS[at][1], ...(!shift && { name: code || 'Day' }) })}
                />
                <small className={isGuess ? 'guess' : 'guess settled'}>a guess</small>
              </td>
              <td>
                {shift && (
                  <span className="named">
                    <ShiftChip shift={shift} />
                    <TextField
                      label={`Name of ${called}`}
                      hideLabel
                      value={name}
                      onChange={(typed) => onCorrect(code, { name: typed })}
                    />
                  </span>
                )}
              </td>
              <td>
                {kind === 'shift' && (
                  <TypedField
                    label={`Times of ${called}`}
                    hideLabel
                    className="times"
                    text={times ? `${times.start}–${times.end}` : ''}
                    read={readTimes}
                    input={{ placeholder: 'from–to' }}
                    onChange={(typed) =>
                      onCorrect(code, { times: typed, ...(typed && { night: looksLikeNight(typed) }) })
                    }
                  />
                )}
              </td>
            </tr>
          )
        })}
      </tbody>
    </table>
  )
}

function kindOf({ kind, night, worked }: Meaning): number {
  return KINDS.findIndex(
    ([, one]) =>
      one.kind === kind && (kind !== 'shift' || one.night === night) && (kind !== 'absence' || one.worked === worked),
  )
}

function readTimes(typed: string): Reading<Times | undefined> {
  const { times, rest } = timesIn(typed)
  return rest === '' ? { value: times } : { fault: 'Type a start and an end, such as 7-15 or 19:00-07:30.' }
}
