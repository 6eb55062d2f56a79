import { msg, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useMemo, useRef, useState, type ReactElement } from 'react'
import type { ChangeProposal } from '../../advice/fixes/proposal-scorer'
import { acceptSickCall, correctSickCall, sickCallOf } from '../../advice/sick-call/sickness'
import type { Recipe } from '../../editor/history'
import type { Topics } from '../../editor/topic'
import { dateText, listText, type Text } from '../../messages/message'
import { dayText, nurseText } from '../../rules/phrases'
import { addDays, datesOf, type IsoDate, type Period } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_OFF, nameOf } from '../../ward/days'
import { isStaffed, shiftAt } from '../../ward/edits'
import { shiftsIn } from '../../ward/on-date'
import type { Ward } from '../../ward/schema'
import { givenBack, isEntered, isSickness, sickShift, spellAt, withdrawSpell, type Spell } from '../../ward/sickness'
import { leaveAnswer } from '../answers/answer-panel'
import { useOverlaid, type Overlay } from '../answers/overlay'
import '../answers/reasons.css'
import { Paragraphs } from '../answers/sentences'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { useDocument, useEditor } from '../editor-context'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import { DayPicker, NursePicker } from './pickers'
import { givenBackSentences } from './shifts-given-back'
import { SickCallGap } from './sick-call-gap'

/** How far before and after the open period the form's dates reach. */
const REACH = { before: 14, after: 92 }

export function SickCallAnswer(asked: Topics['sickCall']): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const from = useFirstOpenDay()
  const [form, setForm] = useState(() => formFor(ward, asked))
  // The dates at which the absence that the form is about is looked for. The ward may change under it, as by Undo.
  const [anchor, setAnchor] = useState(form.dates)
  const [called, setCalled] = useState<Spell>()
  const [accepted, setAccepted] = useState<readonly ChangeProposal[]>([])
  const [isWithdrawing, setWithdrawing] = useState(false)
  const { nurse, dates } = form
  const code = form.code ?? sickShift(ward)?.code
  const call = useMemo(
    () => sickCallOf(ward, { nurse, dates, code, from }, editor.plans),
    [editor, ward, nurse, dates, code, from],
  )
  const about = useMemo((): Overlay => ({ cells: datesOf(dates).map((date) => ({ nurse, date })) }), [nurse, dates])
  useOverlaid(about)

  const entered = spellAt(ward, nurse, anchor, called) ?? spellAt(ward, nurse, dates, called)
  const isApart = entered !== undefined && (entered.dates.end < dates.start || entered.dates.start > dates.end)
  const isCorrection = entered !== undefined && (entered.code !== code || givenBack(ward, entered, dates).length > 0)
  const isOnStaff = about.cells?.some((cell) => isStaffed(ward, cell))
  const hasLeave = about.cells?.some((cell) => {
    const held = shiftAt(ward, cell)
    return held?.kind === 'absence' && !held.worked && !isSickness(held) && held.code !== entered?.code
  })
  const isIn = isEntered(ward, call)

  // The button that was pressed goes away with what it did.
  const standing = useRef<HTMLParagraphElement>(null)
  const change = (label: Text, recipe: Recipe): boolean => {
    const isDone = editor.document.edit(label, recipe)
    if (isDone) setAnchor(dates)
    if (isDone)
      setCalled({ nurse, code, dates: entered && entered.code === code ? around(entered.dates, dates) : dates })
    setWithdrawing(false)
    standing.current?.focus()
    return isDone
  }
  const accept = (proposal?: ChangeProposal): void => {
    const isAccepted = change(msg`the sick call`, (draft) => acceptSickCall(draft, call, proposal?.changes))
    if (isAccepted && proposal) setAccepted([...accepted.filter((earlier) => isMade(ward, earlier)), proposal])
  }
  const fill = (next: Spell): void => {
    if (next.nurse !== nurse) setAnchor(next.dates)
    setForm(next)
    setWithdrawing(false)
  }
  const setNurse = (id: string): void => fill(formFor(ward, { nurse: id, dates }))
  const setStart = (start: IsoDate): void => fill({ ...form, dates: { start, end: latest(start, dates.end) } })
  const setEnd = (end: IsoDate): void => fill({ ...form, dates: { start: earliest(end, dates.start), end } })
  const setCode = (chosen: string): void => fill({ ...form, code: chosen || undefined })

  const sentences = accepted.filter((one) => isMade(ward, one)).flatMap((one) => one.sentences)
  const within = around(
    { start: addDays(ward.period.start, -REACH.before), end: addDays(ward.period.end, REACH.after) },
    dates,
  )
  const made = (draft: Ward): void => {
    if (entered && isWithdrawing) withdrawSpell(draft, entered)
    else if (isCorrection) correctSickCall(draft, entered, call)
    else acceptSickCall(draft, call)
  }
  const returned =
    entered && (isWithdrawing || isCorrection)
      ? givenBackSentences(ward, entered, isWithdrawing ? undefined : dates)
      : []
  // Left open, the form would offer cover for the call that has just been taken out.
  const withdraw = (): void => {
    if (!change(msg`taking out the absence`, made)) return
    leaveAnswer(editor)
    editor.notices.tell(listText([msg`The absence is taken out.`, ...returned], 'space'))
  }

  return (
    <>
      <div className="answer-fields">
        <NursePicker label={t`Nurse`} value={nurse} onChange={setNurse} />
        <Select label={t`Enter as`} options={codeOptions(ward)} value={code ?? ''} onChange={setCode} />
        <DayPicker label={t`First day`} nurse={nurse} within={within} value={dates.start} onChange={setStart} />
        <DayPicker label={t`Last day`} nurse={nurse} within={within} value={dates.end} onChange={setEnd} />
      </div>
      <p ref={standing} tabIndex={-1} className={entered ? 'sick-standing' : 'sick-standing soft'}>
        {entered ? enteredLine(ward, entered) : t`Nothing has changed yet.`}
      </p>
      {from && changesRecord(ward, produce(ward, made), nurse, from) && (
        <p className="soft">{t`This takes in days that are past, so it changes the record.`}</p>
      )}
      {hasLeave && (
        <p className="soft">{t`Leave on these days stays. To make such a day a sick day, enter sickness in its cell.`}</p>
      )}
      <Paragraphs texts={returned} />
      <div className="sick-actions">
        {entered && isWithdrawing ? (
          <>
            <TextButton label={t`Take it out`} onClick={withdraw} />
            <TextButton label={t`Keep it`} onClick={() => setWithdrawing(false)} />
          </>
        ) : isCorrection ? (
          <>
            <TextButton label={t`Correct the absence`} onClick={() => change(msg`the correction`, made)} />
            {isApart && !isIn && <TextButton label={t`Add as a second absence`} onClick={() => accept()} />}
          </>
        ) : (
          <>
            {!isIn && <TextButton label={entered ? t`Add these days` : t`Mark absent`} onClick={() => accept()} />}
            {entered && <TextButton label={t`Take the absence out…`} onClick={() => setWithdrawing(true)} />}
          </>
        )}
      </div>
      {sentences.length > 0 && (
        <section className="answer-part" aria-label={t`Whom to tell`}>
          <h4>{t`Whom to tell`}</h4>
          <Paragraphs texts={sentences} />
        </section>
      )}
      {!isOnStaff && <p>{t`${{ nurse: nurseText(ward, [nurse]) }} is not on the staff on these days.`}</p>}
      {isOnStaff && !isCorrection && !isWithdrawing && (
        <SickCallGap key={`${nurse} ${dates.start} ${dates.end}`} call={call} about={about} onAccept={accept} />
      )}
    </>
  )
}

/** A day of sickness that is in the roster stands for all of it. */
function formFor(ward: Ward, { nurse, dates }: Spell): Spell {
  const entered = spellAt(ward, nurse, dates)
  return entered ? { ...entered, dates: around(dates, entered.dates) } : { nurse, dates }
}

function changesRecord(before: Ward, after: Ward, nurse: string, today: IsoDate): boolean {
  const dates = Object.keys({ ...before.cells[nurse], ...after.cells[nurse] })
  return dates.some((date) => date < today && cellAt(before, nurse, date).code !== cellAt(after, nurse, date).code)
}

function around(a: Period, b: Period): Period {
  return { start: earliest(a.start, b.start), end: latest(a.end, b.end) }
}

function earliest(a: IsoDate, b: IsoDate): IsoDate {
  return a < b ? a : b
}

function latest(a: IsoDate, b: IsoDate): IsoDate {
  return a > b ? a : b
}

function enteredLine(ward: Ward, { code, dates }: Required<Spell>): string {
  return t`In the roster: ${{ absence: dayText(ward, [code]) }}, ${{ dates: dateText(dates.start, dates.end) }}.`
}

/** Not after an Undo, or a later edit of its cells. */
function isMade(ward: Ward, { changes }: ChangeProposal): boolean {
  return changes.every(({ nurse, date, code }) => (cellAt(ward, nurse, date).code ?? DAY_OFF) === code)
}

/** '' stands for the code for sickness that the ward is yet to get. */
function codeOptions(ward: Ward): [string, string][] {
  const sick = sickShift(ward)
  const others = shiftsIn(ward).filter((shift) => shift.kind === 'absence' && !shift.worked && shift !== sick)
  const first: [string, string] = sick ? [sick.code, nameOf(sick)] : ['', t`Sick`]
  return [first, ...others.map((shift): [string, string] => [shift.code, nameOf(shift)])]
}
