import type { ReactElement } from 'react'
import type { Proposal } from '../../advice/fixes/proposal-scorer'
import { lostShifts, type LostShift, type SickCall } from '../../advice/sick-call/sickness'
import { dateWords, dayWords, nurseWords } from '../../rules/words'
import { isWithin } from '../../ward/calendar'
import type { Overlay } from '../answers/overlay'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useDocument } from '../editor-context'
import { signedFigure } from '../figures'
import { OpenShiftList } from './open-shift-list'
import { RepairOffer } from './repair-offer'

interface Props {
  readonly call: SickCall
  readonly about: Overlay
  readonly onAccept: (proposal: Proposal) => void
}

/** The shifts that a sick call leaves open, and the ways to fill them. */
export function SickCallGap(props: Props): ReactElement {
  const { call } = props
  const ward = useDocument((state) => state.ward)
  const lost = lostShifts(ward, call)
  const isPast = ({ date }: LostShift): boolean => date < (call.from ?? date)
  const [past, elsewhere] = [
    lost.filter(isPast),
    lost.filter((one) => !isPast(one) && !isWithin(ward.period, one.date)),
  ]
  const list = (shifts: readonly LostShift[]): string =>
    shifts.map(({ date, code }) => `${dateWords(date, date)}, ${dayWords(ward, [code])}`).join('; ')
  return (
    <>
      {lost.length === 0 && <p>{nurseWords(ward, [call.nurse])} has no shift on these days.</p>}
      {past.length > 0 && <p>Already past: {list(past)}. If somebody stood in, type that in the grid.</p>}
      {elsewhere.length > 0 && (
        <p>In another period: {list(elsewhere)}. To find cover, open this sick call again in that period.</p>
      )}
      {call.shifts.length > 0 && <Cover {...props} isAll={lost.length === call.shifts.length} />}
    </>
  )
}

function Cover({ call, about, onAccept, isAll }: Props & { readonly isAll: boolean }): ReactElement {
  const advice = useAdvice('replacements', call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Finding who can come in…" />
  const { absence, shifts } = advice.answer
  return (
    <>
      {absence.penalty !== 0 && (
        <p className="soft">
          The absence changes the penalty by {signedFigure(absence.penalty)}, on top of what is shown below.
        </p>
      )}
      {absence.breaks.map(({ text }, rank) => (
        <p key={rank} className="soft">
          The absence itself breaks a must. {text}
        </p>
      ))}
      {shifts.some(({ lacks }) => lacks.length > 0) ? (
        <RepairOffer call={call} about={about} onAccept={onAccept} />
      ) : (
        <p className="good">{isAll ? 'All the shifts are covered.' : 'The other shifts are covered.'}</p>
      )}
      {shifts.map((shift) => (
        <OpenShiftList key={shift.date} shift={shift} about={about} onAccept={onAccept} />
      ))}
    </>
  )
}
