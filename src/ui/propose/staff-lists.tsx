import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { hourCount } from '../../rules/phrases'
import { ASSUMED_MINUTES } from '../../sheets/codes/guess-code'
import { offeredShifts } from '../../ward/letters'
import type { Nurse, Ward } from '../../ward/schema'

interface Props {
  readonly ward: Ward
}

export function Groups({ ward }: Props): ReactElement {
  return (
    <>
      <h3>{t`Groups, from your headings`}</h3>
      <p className="soft">
        {t`The numbers above count them all alike. If a shift needs someone from one group, add that under Shifts and cover once the ward is made.`}
      </p>
      <dl className="staff-list">
        {ward.groups.map(({ id, name }) => (
          <Names key={id} title={name} ward={ward} isAmong={({ groups }) => groups.includes(id)} />
        ))}
      </dl>
    </>
  )
}

export function Contracts({ ward }: Props): ReactElement {
  const sizes = [...new Set(ward.nurses.flatMap(({ hoursPerWeek }) => hoursPerWeek ?? []))].sort((a, b) => b - a)
  const shifts = offeredShifts(ward).filter(({ kind }) => kind === 'shift')
  if (sizes.length === 0) return <p className="soft">{t`The sheet shows too little work to tell.`}</p>
  return (
    <>
      <dl className="staff-list">
        {sizes.map((size) => (
          <Names
            key={size}
            title={say(hourCount(size))}
            ward={ward}
            isAmong={({ hoursPerWeek }) => hoursPerWeek === size}
          />
        ))}
      </dl>
      <p className="soft">
        {t`Estimated from the hours worked, with leave allowed for.`}{' '}
        {shifts.some(({ times }) => times) && t`Breaks count as work.`}{' '}
        {shifts.some(({ times }) => !times) &&
          t`A shift with no times counts as ${{ hours: hourCount(ASSUMED_MINUTES / 60) }}.`}{' '}
        {t`Correct them under Nurses once the ward is made.`}
      </p>
    </>
  )
}

interface NamesProps extends Props {
  readonly title: string
  readonly isAmong: (nurse: Nurse) => boolean
}

function Names({ title, ward: { nurses }, isAmong }: NamesProps): ReactElement {
  const between = nurses.some(({ name }) => name.includes(',')) ? '; ' : ', '
  return (
    <div>
      <dt>{title}</dt>
      <dd>{nurses.flatMap((nurse) => (isAmong(nurse) ? nurse.name : [])).join(between)}</dd>
    </div>
  )
}
