import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { ChangeProposal } from '../../advice/fixes/proposal-scorer'
import { lostShifts, type LostShift, type SickCall } from '../../advice/sick-call/sickness'
import { dateText, listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { dayText, nurseText } from '../../rules/phrases'
import { isWithin } from '../../ward/calendar'
import type { Overlay } from '../answers/overlay'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { violationLine } from '../answers/violation-line'
import { useDocument, useEditor } from '../editor-context'
import { signedFigure } from '../figures'
import { OpenShiftList } from './open-shift-list'
import { RepairOffer } from './repair-offer'

interface Props {
  readonly call: SickCall
  readonly about: Overlay
  readonly onAccept: (proposal: ChangeProposal) => void
}

/** The shifts that a sick call leaves open, and the ways to fill them. */
export function SickCallGap(props: Props): ReactElement {
  const { call } = props
  const ward = useDocument((state) => state.ward)
  const lost = lostShifts(ward, call, useEditor().plans)
  const isPast = ({ date }: LostShift): boolean => date < (call.from ?? date)
  const past = lost.filter(isPast)
  const elsewhere = lost.filter((one) => !isPast(one) && !isWithin(ward.period, one.date))
  const list = (shifts: readonly LostShift[]): string =>
    shifts.map(({ date, code }) => say(listText([dateText(date), dayText(ward, [code])], 'comma'))).join('; ')
  return (
    <>
      {lost.length === 0 && <p>{t`${{ nurse: nurseText(ward, [call.nurse]) }} has no shift on these days.`}</p>}
      {past.length > 0 && (
        <p>{t`Already past: ${{ shifts: list(past) }}. If somebody stood in, type that in the grid.`}</p>
      )}
      {elsewhere.length > 0 && (
        <p>{t`In another period: ${{ shifts: list(elsewhere) }}. To find cover, open this sick call again in that period.`}</p>
      )}
      {call.shifts.length > 0 && <Cover {...props} isAll={lost.length === call.shifts.length} />}
    </>
  )
}

function Cover({ call, about, onAccept, isAll }: Props & { readonly isAll: boolean }): ReactElement {
  const advice = useAdvice('replacements', call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing={t`Finding who can come in…`} />
  const { absence, shifts } = advice.answer
  return (
    <>
      {absence.penalty !== 0 && (
        <p className="soft">
          {t`The absence changes the penalty by ${{ change: signedFigure(absence.penalty) }}, on top of what is shown below.`}
        </p>
      )}
      {absence.breaks.map((broken, rank) => (
        <p key={rank} className="soft">
          {t`The absence itself breaks a must.`} {violationLine(advice.ward, broken)}
        </p>
      ))}
      {shifts.some(({ lacks }) => lacks.length > 0) ? (
        <RepairOffer call={call} about={about} onAccept={onAccept} />
      ) : (
        <p className="good">{isAll ? t`All the shifts are covered.` : t`The other shifts are covered.`}</p>
      )}
      {shifts.map((shift) => (
        <OpenShiftList key={shift.date} shift={shift} about={about} onAccept={onAccept} />
      ))}
    </>
  )
}
