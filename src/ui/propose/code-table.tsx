import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { timesIn } from '../../sheets/codes/written-times'
import type { Correction, Meaning } from '../../sheets/propose/meanings'
import type { WardProposal } from '../../sheets/propose/proposal'
import type { Times } from '../../ward/clock'
import { looksLikeNight } from '../../ward/shift-edits'
import type { ParsedInput } from '../forms/field-props'
import { Select } from '../forms/select'
import '../forms/tables.css'
import { TextField } from '../forms/text-field'
import { TypedField } from '../forms/typed-field'
import { ShiftChip } from '../shift-chip'

interface Props {
  readonly proposal: WardProposal
  readonly onCorrect: (code: string, correction: Correction) => void
}

const KINDS = [
  [msg`Shift`, { kind: 'shift', night: false, worked: true }],
  [msg`Night shift`, { kind: 'shift', night: true, worked: true }],
  [msg`End of a night`, { kind: 'tail', night: false, worked: true }],
  [msg`Day off`, { kind: 'off', night: false, worked: false }],
  [msg`Leave or sickness`, { kind: 'absence', night: false, worked: false }],
  [msg`Study or other work`, { kind: 'absence', night: false, worked: true }],
  [msg`Not planned`, { kind: 'unplanned', night: false, worked: false }],
] as const satisfies readonly (readonly [Text, Correction])[]

export function CodeTable({ proposal: { meanings, codes, ward }, onCorrect }: Props): ReactElement {
  const originals = meanings.filter(({ code, sameAs }) => code !== '' && sameAs === undefined).map(({ code }) => code)
  return (
    <table className="form-table">
      <thead>
        <tr>
          <th>{t`In the sheet`}</th>
          <th>{t`Is`}</th>
          <th>{t`Name`}</th>
          <th>{t`Times`}</th>
        </tr>
      </thead>
      <tbody>
        {meanings.map((meaning) => {
          const { code, name, kind, times, sameAs, isGuess } = meaning
          const called = code || t`a blank`
          const shift = ward.shifts.find((one) => one.code === codes.get(code))
          const others = code === '' ? [] : originals.filter((other) => other !== code)
          const options = [...KINDS.map(([words]) => say(words)), ...others.map((other) => t`Same as ${other}`)]
          const choose = (at: number): void =>
            onCorrect(
              code,
              at < KINDS.length
                ? { ...KINDS[at][1], sameAs: undefined, ...(!shift && { name: code || t`Day` }) }
                : { sameAs: others[at - KINDS.length] },
            )
          return (
            <tr key={code}>
              <th scope="row">
                <span className="written" title={code}>
                  {code || <i>{t`Blank`}</i>}
                </span>
              </th>
              <td>
                <Select
                  label={t`What ${called} is`}
                  hideLabel
                  options={options.map((words, at) => [at, words])}
                  value={sameAs === undefined ? kindOf(meaning) : KINDS.length + others.indexOf(sameAs)}
                  onChange={choose}
                />
                <small className={isGuess ? 'guess' : 'guess settled'}>{t`a guess`}</small>
              </td>
              <td>
                {shift && (
                  <span className="named">
                    <ShiftChip shift={shift} />
                    {sameAs === undefined && (
                      <TextField
                        label={t`Name of ${called}`}
                        hideLabel
                        value={name}
                        onChange={(typed) => onCorrect(code, { name: typed })}
                      />
                    )}
                  </span>
                )}
              </td>
              <td>
                {kind === 'shift' && sameAs === undefined && (
                  <TypedField
                    label={t`Times of ${called}`}
                    hideLabel
                    className="times"
                    text={times ? `${times.start}–${times.end}` : ''}
                    read={readTimes}
                    input={{ placeholder: t`from–to` }}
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

function readTimes(typed: string): ParsedInput<Times | undefined> {
  const { times, rest } = timesIn(typed)
  return rest === '' ? { value: times } : { error: t`Type a start and an end, such as 7-15 or 19:00-07:30.` }
}
