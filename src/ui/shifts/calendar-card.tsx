import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Editor } from '../../editor/editor'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { weekdayText } from '../../rules/phrases'
import { assign } from '../../ward/assign'
import { WEEK, daysFrom } from '../../ward/calendar'
import { DAY_MINUTES } from '../../ward/clock'
import { daysOffBegin, restTimesOf } from '../../ward/duties'
import { setWeekStart } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { Select } from '../forms/select'
import { ZoneSelect } from '../forms/zone-select'
import { HolidayList } from './holiday-list'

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
      <HolidayList key={open.period.start} />
    </section>
  )
}
