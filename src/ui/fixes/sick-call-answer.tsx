import { useMemo, useRef, useState, type ReactElement } from 'react'
import { applyChanges } from '../../advice/fixes/changes'
import type { Proposal } from '../../advice/fixes/effect'
import { enterSickness, isEntered, sickCallOf, sickShift, type SickCall } from '../../advice/sick-call/sickness'
import { useAdvice } from '../../store/advice'
import { edit, useDocument } from '../../store/document'
import { useOverlaid, type Overlay } from '../../store/overlay'
import type { Topics } from '../../store/topic'
import { datesOf, type Period } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_OFF, nameOf } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import '../answers/reasons.css'
import { Unanswered } from '../answers/unanswered'
import { signedFigure } from '../figures'
import { Select } from '../forms/select'
import { OpenShiftList } from './open-shift-list'
import { DayPicker, NursePicker } from './pickers'
import { RepairOffer } from './repair-offer'

export function SickCallAnswer(asked: Topics['sickCall']): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [nurse, setNurse] = useState(asked.nurse)
  const [dates, setDates] = useState(asked.dates)
  const [code, setCode] = useState('')
  const [entered, setEntered] = useState<SickCall>()
  const [accepted, setAccepted] = useState<readonly Proposal[]>([])
  const call = useMemo(
    () => sickCallOf(ward, { nurse, dates, code: code || undefined }, entered),
    [ward, nurse, dates, code, entered],
  )
  const about = useMemo(() => overlayOf(nurse, dates), [nurse, dates])
  useOverlaid(about)

  // The button that she pressed goes away with the shift that it filled.
  const standing = useRef<HTMLParagraphElement>(null)
  const accept = (proposal?: Proposal): void => {
    setEntered(call)
    if (proposal) setAccepted([...accepted.filter((earlier) => isMade(ward, earlier)), proposal])
    edit('the sick call', (draft) => {
      enterSickness(draft, call)
      applyChanges(draft, proposal?.changes ?? [])
    })
    standing.current?.focus()
  }

  const isIn = isEntered(ward, call)
  const deeds = accepted.filter((one) => isMade(ward, one)).flatMap(({ sentences }) => sentences)
  const codes = codeOptions(ward)
  const setStart = (start: string): void => setDates({ start, end: start > dates.end ? start : dates.end })
  const setEnd = (end: string): void => setDates({ start: end < dates.start ? end : dates.start, end })
  return (
    <>
      <div className="answer-fields">
        <NursePicker label="Nurse" value={nurse} onChange={setNurse} />
        <Select label="Enter as" options={codes} value={code} onChange={setCode} />
        <DayPicker label="First day" nurse={nurse} value={dates.start} onChange={setStart} />
        <DayPicker label="Last day" nurse={nurse} value={dates.end} onChange={setEnd} />
      </div>
      <div className="sick-standing">
        <p ref={standing} tabIndex={-1} className={isIn ? undefined : 'soft'}>
          {isIn ? 'Her absence is in the roster.' : 'Nothing has changed yet.'}
        </p>
        {!isIn && (
          <button type="button" className="button" onClick={() => accept()}>
            Mark her absent
          </button>
        )}
      </div>
      {deeds.length > 0 && (
        <section className="answer-part" aria-label="Whom to tell">
          <h4>Whom to tell</h4>
          {deeds.map((deed, rank) => (
            <p key={rank}>{deed}</p>
          ))}
        </section>
      )}
      {call.shifts.length === 0 ? (
        <p>She has no shift on these days.</p>
      ) : (
        <Gap key={`${nurse} ${dates.start} ${dates.end}`} call={call} about={about} onAccept={accept} />
      )}
    </>
  )
}

interface GapProps {
  readonly call: SickCall
  readonly about: Overlay
  readonly onAccept: (proposal: Proposal) => void
}

function Gap({ call, about, onAccept }: GapProps): ReactElement {
  const advice = useAdvice('replacements', call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Finding who can come in…" />
  const { absence, shifts } = advice.answer
  const open = shifts.filter(({ lacks }) => lacks.length > 0)
  return (
    <>
      {absence.penalty !== 0 && (
        <p className="soft">
          Her absence changes the penalty by {signedFigure(absence.penalty)}, on top of what is shown below.
        </p>
      )}
      {absence.breaks.map(({ text }, rank) => (
        <p key={rank} className="soft">
          Her absence itself breaks a must. {text}
        </p>
      ))}
      {open.length > 0 ? (
        <RepairOffer call={call} about={about} onAccept={onAccept} />
      ) : (
        <p className="good">All her shifts are covered.</p>
      )}
      {shifts.map((shift) => (
        <OpenShiftList key={shift.date} shift={shift} about={about} onAccept={onAccept} />
      ))}
    </>
  )
}

/** Not after an Undo, or a later edit of its cells. */
function isMade(ward: Ward, { changes }: Proposal): boolean {
  return changes.every(({ nurse, date, code }) => (cellAt(ward, nurse, date).code ?? DAY_OFF) === code)
}

/** '' is the ward's code for sickness, whether it has one yet or not. */
function codeOptions(ward: Ward): [string, string][] {
  const sick = sickShift(ward)
  const others = ward.shifts.filter((shift) => shift.kind === 'absence' && !shift.worked && shift !== sick)
  return [['', sick ? nameOf(sick) : 'Sick'], ...others.map((shift): [string, string] => [shift.code, nameOf(shift)])]
}

function overlayOf(nurse: string, dates: Period): Overlay {
  return { cells: datesOf(dates).map((date) => ({ nurse, date })) }
}
