import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import type { Editor } from '../../editor/editor'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { weekdayText } from '../../rules/phrases'
import { assign } from '../../ward/assign'
import { WEEK, daysFrom, type IsoDate } from '../../ward/calendar'
import { DAY_MINUTES } from '../../ward/clock'
import { daysOffBegin, restTimesOf } from '../../ward/duties'
import { setWeekStart } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { DateField } from '../forms/date-field'
import { DeleteButton } from '../forms/delete-button'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { useUnsavedInput, useWarningOnUnmount } from '../forms/use-unsaved-input'
import { ZoneSelect } from '../forms/zone-select'

function set(editor: Editor, label: Text, change: Partial<Ward>): boolean {
  return editor.document.edit(label, (ward) => assign(ward, change))
}

export function CalendarCard(): ReactElement {
  const editor = useEditor()
  const open = useDocument((state) => state.ward)
  const { weekStart, weekend, timeZone, shifts } = open
  const weekdays = daysFrom(0, WEEK - 1).map((day) => [day, say(weekdayText(day))] as const)
  const setWeekend = (change: Partial<Ward['weekend']>): boolean =>
    set(editor, msg`the change of weekend`, { weekend: { ...weekend, ...change } })

  return (
    <section className="card">
      <div className="card-title">
        <h2>{t`Weeks and holidays`}</h2>
      </div>
      <div className="field-row">
        <Select
          label={t`A week starts on`}
          options={weekdays}
          value={weekStart}
          onChange={(day) => editor.document.edit(msg`the change of week`, (ward) => setWeekStart(ward, day))}
        />
        <ZoneSelect
          value={timeZone}
          onChange={(zone) => set(editor, msg`the change of time zone`, { timeZone: zone })}
        />
        <Select
          label={t`A weekend starts on`}
          options={weekdays}
          value={weekend.first}
          onChange={(first) => setWeekend({ first })}
        />
        <Select
          label={t`A weekend ends on`}
          options={[1, 2, 3].map((length) => [length, say(weekdayText((weekend.first + length - 1) % WEEK))])}
          value={weekend.length}
          onChange={(length) => setWeekend({ length })}
        />
        <Checkbox
          label={t`A ${{ weekday: weekdayText((weekend.first + WEEK - 1) % WEEK) }} night counts as working the weekend`}
          value={weekend.nightBefore}
          onChange={(nightBefore) => setWeekend({ nightBefore })}
        />
        {shifts.some((shift) => (restTimesOf(open, shift)?.end ?? 0) > DAY_MINUTES) && (
          <Select
            label={t`A day off that was asked for begins`}
            options={[
              ['midnight', t`at midnight, so no night before it`],
              ['night-end', t`when the night before it ends`],
            ]}
            value={daysOffBegin(open)}
            onChange={(when) => set(editor, msg`the change of when days off begin`, { daysOffBegin: when })}
          />
        )}
      </div>
      <Holidays />
    </section>
  )
}

function Holidays(): ReactElement {
  const editor = useEditor()
  const holidays = useDocument(({ ward }) => ward.holidays)
  const [date, setDate] = useState<IsoDate>()
  const [name, setName] = useState('')
  const setAll = (all: Ward['holidays']): boolean => set(editor, msg`the change of holidays`, { holidays: all })
  const isBegun = date !== undefined || name !== ''
  useUnsavedInput(isBegun)
  useWarningOnUnmount(
    isBegun ? t`The holiday that you typed was not added, because “Add holiday” was not pressed.` : undefined,
  )

  function remove(holiday: Ward['holidays'][number]): void {
    if (setAll(holidays.filter((other) => other !== holiday)))
      editor.notices.tell(msg`The holiday on ${{ date: fullDateWords(holiday.date) }} is deleted. You can undo this.`)
  }

  function add(event: SubmitEvent): void {
    event.preventDefault()
    if (!date || !setAll([...holidays, { date, name }].sort((a, b) => a.date.localeCompare(b.date)))) return
    setDate(undefined)
    setName('')
  }

  return (
    <>
      <form className="field-row new-holiday" onSubmit={add}>
        <DateField
          label={t`Date of a public holiday`}
          value={date}
          check={(day) => (holidays.some((other) => other.date === day) ? t`This is already a holiday.` : undefined)}
          onChange={setDate}
        />
        <TextField label={t`Its name`} value={name} onChange={setName} />
        <TextButton label={t`Add holiday`} type="submit" />
      </form>
      <ul className="holidays" aria-label={t`Public holidays`}>
        {holidays.map((holiday, index) => {
          const day = fullDateWords(holiday.date)
          return (
            <li key={index}>
              {day} <span className="soft">{holiday.name}</span>
              <DeleteButton name={day} onClick={() => remove(holiday)} />
            </li>
          )
        })}
      </ul>
    </>
  )
}
