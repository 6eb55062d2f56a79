import { msg, t } from '@lingui/core/macro'
import { lazy, useState, type ReactElement, type SubmitEvent } from 'react'
import type { IsoDate } from '../../ward/calendar'
import { addHolidays, removeHoliday, restoreHoliday } from '../../ward/holidays/edits'
import { FIRST_YEAR, LAST_YEAR, yearOf } from '../../ward/holidays/years'
import type { Holiday, Ward } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { DateField } from '../forms/date-field'
import { DeleteButton } from '../forms/delete-button'
import { TextButton } from '../forms/text-button'
import { TextField } from '../forms/text-field'
import { useUnsavedInput, useWarningOnUnmount } from '../forms/use-unsaved-input'
import { useHolidaysOf } from '../use-holidays-of'

const RegionDialog = lazy(async () => ({ default: (await import('./region-dialog')).RegionDialog }))

const CHANGE = msg`the change of holidays`

/** One year's, at first the open period's. */
export function HolidayList(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const region = ward.holidayRegion
  const [year, setYear] = useState(yearOf(ward.period.start))
  const [isChoosing, setChoosing] = useState(false)
  useHolidaysOf({ start: `${year}-01-01`, end: `${year}-12-31` })

  function remove(holiday: Holiday): void {
    if (editor.document.edit(CHANGE, (draft) => removeHoliday(draft, holiday)))
      editor.notices.tell(msg`The holiday on ${{ date: fullDateWords(holiday.date) }} is deleted. You can undo this.`)
  }

  return (
    <>
      <div className="field-row holiday-region">
        <p>{regionWords(ward)}</p>
        <TextButton label={region ? t`Change country…` : t`Choose a country…`} onClick={() => setChoosing(true)} />
        {(region !== undefined || ward.holidays.length > 0) && (
          <span className="holiday-year">
            <TextButton
              label="‹"
              aria-label={t`Holidays of the year before`}
              disabled={year <= FIRST_YEAR}
              onClick={() => setYear(year - 1)}
            />
            <b aria-live="polite">{year}</b>
            <TextButton
              label="›"
              aria-label={t`Holidays of the year after`}
              disabled={year >= LAST_YEAR}
              onClick={() => setYear(year + 1)}
            />
          </span>
        )}
      </div>
      <ul className="holidays" aria-label={t`Public holidays`}>
        {listed(ward, year).map(({ isStruck, ...holiday }, index) => {
          const day = fullDateWords(holiday.date)
          const words = (
            <>
              {day} <bdi className="soft">{holiday.name}</bdi>
            </>
          )
          return isStruck ? (
            <li key={index}>
              <s>{words}</s>
              <TextButton
                label={t`Put back`}
                aria-label={t`Put back ${day}`}
                look="quiet"
                onClick={() => editor.document.edit(CHANGE, (draft) => restoreHoliday(draft, holiday.date))}
              />
            </li>
          ) : (
            <li key={index}>
              {words}
              <DeleteButton name={day} onClick={() => remove(holiday)} />
            </li>
          )
        })}
      </ul>
      <NewHoliday onAdded={(date) => setYear(yearOf(date))} />
      <ErrorBoundary of="part" onClose={() => setChoosing(false)}>
        {isChoosing && <RegionDialog onClose={() => setChoosing(false)} />}
      </ErrorBoundary>
    </>
  )
}

function regionWords({ holidayRegion }: Ward): string {
  if (!holidayRegion) return t`Public holidays can be filled in for every year.`
  const { name: place, from } = holidayRegion
  return from ? t`Public holidays: ${place}, from ${{ date: fullDateWords(from) }}.` : t`Public holidays: ${place}.`
}

function listed({ holidays, holidayRegion }: Ward, year: number): (Holiday & { isStruck?: boolean })[] {
  const struck = (holidayRegion?.struck ?? []).filter(({ date }) => !holidays.some((one) => one.date === date))
  return [...holidays, ...struck.map((holiday) => ({ ...holiday, isStruck: true }))]
    .filter(({ date }) => yearOf(date) === year)
    .sort((a, b) => a.date.localeCompare(b.date))
}

function NewHoliday({ onAdded }: { readonly onAdded: (date: IsoDate) => void }): ReactElement {
  const editor = useEditor()
  const holidays = useDocument(({ ward }) => ward.holidays)
  const [date, setDate] = useState<IsoDate>()
  const [name, setName] = useState('')
  const isBegun = date !== undefined || name !== ''
  useUnsavedInput(isBegun)
  useWarningOnUnmount(
    isBegun ? t`The holiday that you typed was not added, because “Add holiday” was not pressed.` : undefined,
  )

  function add(event: SubmitEvent): void {
    event.preventDefault()
    if (!date || !editor.document.edit(CHANGE, (draft) => addHolidays(draft, [{ date, name }]))) return
    onAdded(date)
    setDate(undefined)
    setName('')
  }

  return (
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
  )
}
