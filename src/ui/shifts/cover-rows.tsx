import { msg, plural, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useState, type ReactElement } from 'react'
import { say } from '../../messages/translator'
import { coverName, weekdayText } from '../../rules/phrases'
import { assign } from '../../ward/assign'
import { WEEK, type Weekday } from '../../ward/calendar'
import {
  daySets,
  hasOwnWeights,
  levelDays,
  setCoverWeight,
  setWeekdays,
  splitOf,
  type Split,
} from '../../ward/cover-edits'
import { singleDatesOf } from '../../ward/cover-history'
import { NIGHT, WORK } from '../../ward/days'
import { historyWith } from '../../ward/histories'
import type { CoverLine, Need, Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { DaysPicker } from '../forms/days-picker'
import { DeleteButton } from '../forms/delete-button'
import { Select } from '../forms/select'
import { TimeField } from '../forms/time-field'
import { WeightField } from '../forms/weight-field'
import { CoverDialog } from './cover-dialog'
import { daysWords } from './cover-words'
import { deleteLine, editLine } from './edit-line'
import { NeedCells } from './need-cells'

interface Props {
  readonly ward: Ward
  readonly line: CoverLine
}

interface RowsProps extends Props {
  /** "from 15 Mar", or empty. */
  readonly dates: string
  /** Absent where no line has a history, or can get one. */
  readonly onHistory?: (id: string) => void
}

const EVERYONE = ''

/** One line of cover, with a row for each set of days that has its own numbers. */
export function CoverRows({ ward, line: version, dates, onHistory }: RowsProps): ReactElement {
  const editor = useEditor()
  const [chosen, setChosen] = useState<Split>('none')
  const [isOpen, setOpen] = useState(false)
  const line = { ...version, dates: singleDatesOf(historyWith(ward.cover, version.id)) }
  const split = splitOf(ward, line, chosen)
  const sets = daySets(ward, split)
  const name = [say(coverName(ward, line)), dates].filter(Boolean).join(', ')

  function chooseSplit(choice: Split): void {
    setChosen(choice)
    const levelled = produce(line, (draft) => levelDays(draft, daySets(ward, choice)))
    const losesNumbers = JSON.stringify(levelled) !== JSON.stringify(line)
    if (editLine(editor, line, (draft) => levelDays(draft, daySets(ward, choice))) && losesNumbers)
      editor.notices.tell(
        msg`The days of ${name} that now share a row have the numbers of the first of them. You can undo this.`,
      )
  }

  function setNeed(days: Weekday[], change: Need): void {
    // The rows stay apart when their numbers happen to meet.
    setChosen(split)
    editLine(editor, line, (draft) => setWeekdays(draft, days, change))
  }

  const needCells = (days: Weekday[]): ReactElement => (
    <>
      <th scope="row">{days.length < WEEK && daysWords(days)}</th>
      <NeedCells
        name={`${name}, ${daysWords(days)}`}
        need={line.weekdays[days[0]]}
        onChange={(change) => setNeed(days, change)}
      />
    </>
  )

  return (
    <tbody>
      <tr>
        <td className="counts">
          <Counts ward={ward} line={line} />
          {dates && (
            <p>
              <span className="version-dates">{dates}</span>
            </p>
          )}
        </td>
        <td className="group">
          <Select
            label={t`Who counts for ${name}`}
            hideLabel
            options={[[EVERYONE, t`Everyone`], ...ward.groups.map((group) => [group.id, group.name] as const)]}
            value={line.group ?? EVERYONE}
            onChange={(group) => editLine(editor, line, (draft) => assign(draft, { group: group || undefined }))}
          />
        </td>
        <td>
          <Select
            label={t`Days of ${name}`}
            hideLabel
            options={splitWords(ward)}
            value={split}
            onChange={chooseSplit}
          />
        </td>
        {needCells(sets[0])}
        <td>
          <WeightField
            label={t`Importance of the least for ${name}`}
            hideLabel
            value={line.weights.under}
            onChange={(weight) => editLine(editor, line, (draft) => setCoverWeight(draft, 'under', weight))}
          />
        </td>
        <td>
          <button
            type="button"
            className="button quiet more"
            aria-label={t`${{ more: moreWords(line) }} for ${name}`}
            onClick={() => setOpen(true)}
          >
            {moreWords(line)}
          </button>
          {onHistory && (
            <button
              type="button"
              className="button quiet more"
              aria-label={t`History of the cover for ${name}`}
              onClick={() => onHistory(line.id)}
            >{t`History`}</button>
          )}
          {isOpen && <CoverDialog ward={ward} line={line} onClose={() => setOpen(false)} />}
        </td>
        <td className="rest">
          <DeleteButton name={t`the cover for ${name}`} onClick={() => deleteLine(editor, line)} />
        </td>
      </tr>
      {sets.slice(1).map((days) => (
        <tr key={days[0]} className="further">
          <td colSpan={3} />
          {needCells(days)}
          <td colSpan={3} />
        </tr>
      ))}
    </tbody>
  )
}

function Counts({ ward, line }: Props): ReactElement {
  const editor = useEditor()
  const { counts } = line
  const set = (changed: CoverLine['counts']): boolean =>
    editLine(editor, line, (draft) => assign(draft, { counts: changed }))
  if ('shifts' in counts) {
    return (
      <DaysPicker
        label={t`Shifts counted`}
        hideLabel
        ward={ward}
        kinds={[WORK, NIGHT]}
        value={counts.shifts}
        onChange={(shifts) => set({ shifts })}
      />
    )
  }
  const { start, end } = counts.during
  return (
    <>
      <TimeField
        label={t`On duty from`}
        hideLabel
        value={start}
        onChange={(time = start) => set({ during: { start: time, end } })}
      />
      {` ${t`to`} `}
      <TimeField
        label={t`On duty until`}
        hideLabel
        value={end}
        onChange={(time = end) => set({ during: { start, end: time } })}
      />
    </>
  )
}

function splitWords(ward: Ward): [Split, string][] {
  const [, [day]] = daySets(ward, 'one-day')
  return [
    ['none', t`Same every day`],
    ['weekend', t`Weekend differs`],
    ['one-day', t`${{ weekday: weekdayText(day) }} differs`],
    ['day', t`Day by day`],
  ]
}

/** What the line holds that its rows do not show. */
function moreWords(line: CoverLine): string {
  const dates = Object.keys(line.dates ?? {}).length
  const parts = [
    line.holidays && t`Holidays`,
    dates && t`${plural(dates, { one: '# date', other: '# dates' })}`,
    hasOwnWeights(line) && t`importance varies`,
  ]
  return parts.filter(Boolean).join(', ') || t`More`
}
