import { msg, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useMemo, useState, type MouseEvent, type ReactElement } from 'react'
import { absenceEffects } from '../../accounts/absence-effects'
import { drawsLeave } from '../../accounts/leave'
import { leaveCalendarOf, type Stretch } from '../../accounts/leave-calendar'
import { longDatesText, periodText, type Text } from '../../messages/message'
import { absenceDays, type Absence } from '../../ward/absence-days'
import { canTakeBack, enterAbsence, takeBackAbsence } from '../../ward/absence-edits'
import { addDays, daysBetween, isWithin, type IsoDate, type Period } from '../../ward/calendar'
import { findShift, isTail, nameOf } from '../../ward/days'
import { holdsIn, holdsOn, staffIn } from '../../ward/on-date'
import type { Shift, Ward } from '../../ward/schema'
import { isSickness, type Spell } from '../../ward/sickness'
import { Choice } from '../choice'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { Dialog } from '../forms/dialog'
import { Select } from '../forms/select'
import '../forms/tables.css'
import { TextButton } from '../forms/text-button'
import { focusRefusedField } from '../shell/refused-field'
import { CountedDays } from './counted-days'
import { effectLines } from './effect-words'
import { stretchWords } from './leave-words'
import './leave.css'

/** Three years, for parental leave. */
const MOST_DAYS = 1100
/** How far before and after the first date the nurse's absences are offered. */
const REACH_DAYS = 366

type Mode = 'enter' | 'take-back'

/** With a code, it opens on taking that absence back. */
export function AbsenceDialog({ asked }: { readonly asked: Spell }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const [first] = useState(() => firstAbsence(ward, asked))
  const [absence, setAbsence] = useState(first)
  const [mode, setMode] = useState<Mode>(asked.code === undefined ? 'enter' : 'take-back')
  const [ticks, setTicks] = useState<Readonly<Partial<Record<IsoDate, boolean>>>>({})
  const { dates } = absence
  const [nurse, shift] = [ward.nurses.find(({ id }) => id === absence.nurse), findShift(ward.shifts, absence.code)]
  const isTakingBack = mode === 'take-back'
  const stretches = useMemo(() => stretchesNear(ward, absence.nurse, asked.dates.start), [ward, absence.nurse, asked])
  const { days, recipe, after } = useMemo(() => {
    const chosen = absenceDays(ward, absence).map((day) => ({ ...day, counts: ticks[day.date] ?? day.counts }))
    const edit = (draft: Ward): void =>
      isTakingBack ? takeBackAbsence(draft, absence) : enterAbsence(draft, absence, chosen)
    return { days: chosen, recipe: edit, after: produce(ward, edit) }
  }, [ward, absence, ticks, isTakingBack])

  const close = (): void => editor.tools.setState({ absenceOf: undefined })
  if (!nurse || !shift) {
    return (
      <Dialog title={t`Leave or absence`} onClose={close}>
        <p>{t`This ward has no kind of absence yet. Add one under Shifts and cover.`}</p>
      </Dialog>
    )
  }

  const [name, kind] = [nurse.name, nameOf(shift)]
  const obstacle = isTakingBack
    ? !canTakeBack(ward, absence) && t`${name} has no “${kind}” on these dates.`
    : days.length === 0
      ? t`${name} is not on the staff on these dates.`
      : days.some(({ date }) => !holdsOn(shift, date))
        ? t`“${kind}” is not in use on all these dates.`
        : after === ward && t`This is in the roster already.`
  const lines = obstacle
    ? []
    : effectLines(absenceEffects(ward, after, nurse, absence), drawsLeave(shift), isTakingBack)

  function change(part: Partial<Absence>): void {
    setAbsence({ ...absence, ...part })
    setTicks({})
  }

  function goAhead({ currentTarget }: MouseEvent): void {
    if (focusRefusedField(currentTarget.closest('[role="dialog"]'))) return
    if (!editor.document.edit(isTakingBack ? msg`taking out the absence` : msg`the absence`, recipe)) return
    const when = periodText(dates)
    editor.notices.tell(
      isTakingBack ? msg`Taken back: ${name}, ${kind}, ${when}.` : msg`Entered: ${name}, ${kind}, ${when}.`,
    )
    close()
  }

  const staff = new Set([...staffIn(ward, datesNear(asked.dates.start)), nurse])
  const standing = stretches.findIndex(
    (one) => one.absence === shift && one.dates.start === dates.start && one.dates.end === dates.end,
  )
  const actions = (
    <>
      <TextButton label={t`Cancel`} onClick={close} />
      <TextButton
        label={isTakingBack ? t`Take it back` : t`Enter it`}
        look="main"
        disabled={Boolean(obstacle)}
        onClick={goAhead}
      />
    </>
  )
  return (
    <Dialog title={t`Leave or absence`} onClose={close} actions={actions} isChanged={absence !== first} wide>
      <div className="field-row absence-fields">
        <Choice
          label={t`What to do`}
          options={[
            ['enter', t`Enter`],
            ['take-back', t`Take back`],
          ]}
          value={mode}
          onChange={setMode}
        />
        {stretches.length > 0 && (
          <Select
            label={t`Booked or asked for`}
            options={[[-1, t`Other dates`], ...stretches.map((one, at) => [at, stretchWords(one)] as const)]}
            value={standing}
            onChange={(at) => at >= 0 && change({ code: stretches[at].absence.code, dates: stretches[at].dates })}
          />
        )}
      </div>
      <div className="field-row">
        <Select
          label={t`Nurse`}
          options={[...staff].map((one) => [one.id, one.name])}
          value={nurse.id}
          onChange={(id) => change({ nurse: id })}
        />
        <Select
          label={t`Absence`}
          options={absencesOf(ward)
            .filter((one) => one === shift || holdsIn(one, dates))
            .map((one) => [one.code, nameOf(one)])}
          value={shift.code}
          onChange={(code) => change({ code })}
        />
        <DateField
          label={t`First day`}
          value={dates.start}
          onChange={(start = dates.start) =>
            change({ dates: { start, end: stretchFault({ ...dates, start }) ? start : dates.end } })
          }
        />
        <DateField
          label={t`Last day`}
          value={dates.end}
          check={(end = dates.end) => stretchFault({ ...dates, end })}
          onChange={(end = dates.end) => change({ dates: { ...dates, end } })}
        />
      </div>
      <div className="absence-preview">
        {!isTakingBack && !isSickness(shift) && days.length > 1 && (
          <CountedDays days={days} onChange={(date, counts) => setTicks({ ...ticks, [date]: counts })} />
        )}
        <ul className="effects" aria-live="polite">
          {obstacle && <li>{obstacle}</li>}
          {lines.map(({ words, isWarning }) => (
            <li key={words} className={isWarning ? 'warning' : undefined}>
              {words}
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  )
}

function absencesOf({ shifts }: Ward): Shift[] {
  return shifts.filter(({ kind, code }) => kind === 'absence' && !isTail(shifts, code))
}

/** One day of an absence that is booked or asked for stands for all of it. */
function firstAbsence(ward: Ward, { nurse, dates, code }: Spell): Absence {
  if (code !== undefined) return { nurse, dates, code }
  const within = stretchesNear(ward, nurse, dates.start).find((one) => isWithin(one.dates, dates.start))
  if (within && dates.start === dates.end) return { nurse, dates: within.dates, code: within.absence.code }
  const inUse = absencesOf(ward).filter((one) => holdsIn(one, dates))
  const usual = inUse.find((one) => drawsLeave(one) && !one.worked) ?? inUse.at(0) ?? absencesOf(ward).at(0)
  return { nurse, dates, code: usual?.code ?? '' }
}

function stretchesNear(ward: Ward, id: string, date: IsoDate): readonly Stretch[] {
  const nurses = ward.nurses.filter((nurse) => nurse.id === id)
  return leaveCalendarOf(ward, datesNear(date), nurses).rows.flatMap(({ stretches }) => stretches)
}

function datesNear(date: IsoDate): Period {
  return { start: addDays(date, -REACH_DAYS), end: addDays(date, REACH_DAYS) }
}

function stretchFault({ start, end }: Period): Text | undefined {
  const [from, until] = [start, end].map((date) => longDatesText({ start: date, end: date }))
  if (end < start) return msg`It ends on ${until}, before it starts on ${from}.`
  return daysBetween(start, end) > MOST_DAYS ? msg`From ${from} to ${until} is more than three years.` : undefined
}
