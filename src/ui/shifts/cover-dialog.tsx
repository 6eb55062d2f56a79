import { t } from '@lingui/core/macro'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import { say } from '../../messages/translator'
import { coverName } from '../../rules/phrases'
import { assign } from '../../ward/assign'
import type { IsoDate } from '../../ward/calendar'
import { needOn } from '../../ward/cover'
import { changedNeed, hasOwnWeights, setCoverWeight } from '../../ward/cover-edits'
import { historyWith } from '../../ward/histories'
import { holdsOn } from '../../ward/on-date'
import type { CoverLine, Need, Ward } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { DeleteButton } from '../forms/delete-button'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { WeightField } from '../forms/weight-field'
import { SIDES } from './cover-words'
import { editLine } from './edit-line'
import { NeedCells, NeedHeadings } from './need-cells'

interface Props {
  readonly ward: Ward
  readonly line: CoverLine
  readonly onClose: () => void
}

/** A line's own numbers for holidays and single dates, and how much each of its limits matters. */
export function CoverDialog({ ward, line, onClose }: Props): ReactElement {
  const editor = useEditor()
  const [date, setDate] = useState<IsoDate>()
  const [deleted, setDeleted] = useState<{ readonly name: string; readonly left: Ward }>()
  const isUndoable = useDocument((state) => state.ward === deleted?.left)
  const dates = Object.entries(line.dates ?? {}).sort(([a], [b]) => a.localeCompare(b))
  const setHolidays = (holidays?: Need): boolean => editLine(editor, line, (draft) => assign(draft, { holidays }))

  function setOn(day: IsoDate, need?: Need): boolean {
    const all = [...dates.filter(([other]) => other !== day), ...(need ? [[day, need] as const] : [])]
    return editLine(editor, line, (draft) =>
      assign(draft, { dates: all.length > 0 ? Object.fromEntries(all) : undefined }),
    )
  }

  function noteDeleted(name: string): void {
    setDeleted({ name, left: editor.document.state.ward })
  }

  function addDate(event: SubmitEvent): void {
    event.preventDefault()
    const own = date && historyWith(ward.cover, line.id).find((version) => holdsOn(version, date))
    if (date) setOn(date, { ...needOn(ward, own || line, date) })
    setDate(undefined)
  }

  return (
    <Dialog
      title={t`Cover for ${{ cover: coverName(ward, line) }}`}
      onClose={onClose}
      isChanged={date !== undefined}
      changedWords={t`The date that you typed is not in the list until you press “Add date”. All else is saved.`}
    >
      <p className="soft">{t`These numbers replace the usual ones. A date’s own numbers hold even on a holiday.`}</p>
      <table className="form-table" aria-label={t`Holidays and dates`} hidden={!line.holidays && dates.length === 0}>
        <thead>
          <tr>
            <th>{t`On`}</th>
            <NeedHeadings />
            <td className="bare" />
          </tr>
        </thead>
        <tbody>
          {line.holidays && (
            <NeedRow name={t`Public holidays`} need={line.holidays} onChange={setHolidays} onDeleted={noteDeleted} />
          )}
          {dates.map(([day, need]) => (
            <NeedRow
              key={day}
              name={fullDateWords(day)}
              need={need}
              onChange={(changed) => setOn(day, changed)}
              onDeleted={noteDeleted}
            />
          ))}
        </tbody>
      </table>
      {/* The page's notices and its Undo are out of reach behind a dialog. */}
      <div aria-live="polite">
        {deleted && isUndoable && (
          <p className="deleted-line">
            {t`The numbers for ${{ days: deleted.name }} are deleted.`}
            <TextButton label={t`Bring them back`} onClick={() => editor.document.undo()} />
          </p>
        )}
      </div>
      <form className="field-row" onSubmit={addDate}>
        <DateField
          label={t`A date with its own numbers`}
          value={date}
          check={(day) => (day && line.dates?.[day] ? t`This date is already in the list.` : undefined)}
          onChange={setDate}
        />
        <TextButton label={t`Add date`} type="submit" />
        {!line.holidays && (
          <TextButton
            label={t`Add public holidays`}
            onClick={() => setHolidays({ ...line.weekdays[ward.weekend.first] })}
          />
        )}
      </form>
      {line.holidays && ward.holidays.length === 0 && (
        <p className="soft">{t`The ward has no public holidays yet. Add them under “Weeks and holidays”.`}</p>
      )}
      <h3>{t`Importance`}</h3>
      <div className="importances">
        {SIDES.map(([side, label]) => (
          <WeightField
            key={side}
            label={say(label)}
            value={line.weights[side]}
            onChange={(weight) => editLine(editor, line, (draft) => setCoverWeight(draft, side, weight))}
          />
        ))}
      </div>
      {hasOwnWeights(line) && (
        <p className="soft">{t`Some days have an importance of their own. One that you change here holds for every day.`}</p>
      )}
    </Dialog>
  )
}

interface RowProps {
  readonly name: string
  readonly need: Need
  /** With nothing to delete it. Says whether the change was made. */
  readonly onChange: (need?: Need) => boolean
  readonly onDeleted: (name: string) => void
}

function NeedRow({ name, need, onChange, onDeleted }: RowProps): ReactElement {
  return (
    <tr>
      <th scope="row" className="day">
        {name}
      </th>
      <NeedCells name={name} need={need} onChange={(change) => onChange(changedNeed(need, change))} />
      <td className="rest">
        <DeleteButton name={name} onClick={() => onChange() && onDeleted(name)} />
      </td>
    </tr>
  )
}
