import { plural, t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { fairnessOf, type FairnessMeasure } from '../../accounts/fairness'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { Choice } from '../choice'
import { useEditor } from '../editor-context'
import '../forms/forms.css'
import { useRosterStatus } from '../roster/roster-status'
import { COLUMNS, excessOf } from './columns'
import './fairness.css'
import { FigureBar } from './figure-bar'

interface View {
  readonly reach: 'period' | 'year'
  readonly sort?: { readonly measure: FairnessMeasure; readonly order: 'ascending' | 'descending' }
}

/** It outlasts the screen, so that the table is unchanged after a look at the cells. */
const chosenView = (): Store<View> => new Store({ reach: 'period' })

export function FairnessScreen(): ReactElement {
  const editor = useEditor()
  const { ward, unsolved } = useRosterStatus()
  const { reach, sort } = useStore(editor.extension(chosenView))
  const { periods, nurses } = useMemo(
    () => fairnessOf(editor.plans.planOf(ward), reach === 'year' && unsolved ? 'past' : reach),
    [editor, ward, reach, unsolved],
  )
  const isEmpty = nurses.length === 0 || (unsolved && reach === 'period')
  const sign = sort?.order === 'ascending' ? 1 : -1
  const rows = sort
    ? [...nurses].sort((a, b) => sign * (excessOf(a[sort.measure]) - excessOf(b[sort.measure])))
    : nurses
  const scales = COLUMNS.map(({ measure }) =>
    Math.max(1, ...nurses.flatMap(({ [measure]: { had, due = 0 } }) => [had, due])),
  )
  const carries = COLUMNS.map(({ measure }) => nurses.some((row) => row[measure].surplus))

  return (
    <main className="screen">
      <section className="card fairness">
        <div className="card-title">
          <h2>{t`Fairness`}</h2>
          <Choice
            label={t`Counted over`}
            options={[
              ['period', t`This period`],
              ['year', t`The year`],
            ]}
            value={reach}
            onChange={(to) => editor.extension(chosenView).setState({ reach: to })}
          />
          {!isEmpty && (
            <p className="soft">
              {say(periodText({ start: periods[0].start, end: periods[periods.length - 1].end }))}
              {reach === 'year' &&
                ` · ${t`${plural({ count: periods.length }, { one: '# planned period', other: '# planned periods' })}`}`}
            </p>
          )}
        </div>
        {isEmpty ? (
          <p>{t`This period has no roster yet. Press Solve on the Roster tab, and the nurses are compared here.`}</p>
        ) : (
          <>
            <p className="soft">
              {t`A fair share is a nurse’s part, by contract, of what was worked while the nurse was there, so an absence builds no debt. The tick on a bar is what is due. Click a heading to see who is furthest from it, or a figure to see its cells.`}{' '}
              {carries.includes(true) &&
                t`“Carried” is how far earlier periods put a nurse above (+) or below (−) that share; the even-share rule makes up for it.`}
            </p>
            <table aria-label={t`Fairness`}>
              <thead>
                <tr>
                  <th scope="col">{t`Nurse`}</th>
                  {COLUMNS.map(({ measure, title, against }, index) => (
                    <th key={measure} scope="col" aria-sort={sort?.measure === measure ? sort.order : undefined}>
                      <button type="button" title={t`Sort by the difference`} onClick={() => sortBy(editor, measure)}>
                        {say(title)} <small>/ {say(against)}</small>
                        {carries[index] && <small className="carried-over"> {t`carried`}</small>}
                      </button>
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map((row) => (
                  <tr key={row.nurse.id}>
                    <th scope="row" title={row.nurse.name}>
                      {row.nurse.name}
                    </th>
                    {COLUMNS.map((column, index) => (
                      <td key={column.measure}>
                        <FigureBar row={row} column={column} scale={scales[index]} carries={carries[index]} />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </>
        )}
      </section>
    </main>
  )
}

/** Highest first, then lowest first, then the ward's own order. */
function sortBy(editor: Editor, measure: FairnessMeasure): void {
  editor.extension(chosenView).setState(({ sort }) => {
    if (sort?.measure !== measure) return { sort: { measure, order: 'descending' } }
    return { sort: sort.order === 'descending' ? { measure, order: 'ascending' } : undefined }
  })
}
