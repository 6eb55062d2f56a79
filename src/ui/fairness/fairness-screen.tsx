import { useMemo, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { fairnessOf, type Topic } from '../../accounts/fairness'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import { plural } from '../../rules/words'
import { Choice } from '../choice'
import { periodWords } from '../dates'
import { useEditor } from '../editor-context'
import '../forms/forms.css'
import { useStanding } from '../roster/standing'
import './fairness.css'
import { FigureBar } from './figure-bar'
import { COLUMNS, excessOf } from './topics'

interface View {
  readonly reach: 'period' | 'year'
  readonly sort?: { readonly topic: Topic; readonly order: 'ascending' | 'descending' }
}

/** It outlasts the screen, so that she finds the table as she left it after a look at the cells. */
const chosenView = (): Store<View> => new Store({ reach: 'period' })

const REACHES = [
  ['period', 'This period'],
  ['year', 'The year'],
] as const

export function FairnessScreen(): ReactElement {
  const editor = useEditor()
  const { ward, unsolved } = useStanding()
  const { reach, sort } = useStore(editor.extension(chosenView))
  const { periods, nurses } = useMemo(
    () => fairnessOf(ward, reach === 'year' && unsolved ? 'past' : reach),
    [ward, reach, unsolved],
  )
  const isEmpty = nurses.length === 0 || (unsolved && reach === 'period')
  const sign = sort?.order === 'ascending' ? 1 : -1
  const rows = sort ? [...nurses].sort((a, b) => sign * (excessOf(a[sort.topic]) - excessOf(b[sort.topic]))) : nurses
  const scales = COLUMNS.map(({ topic }) =>
    Math.max(1, ...nurses.flatMap(({ [topic]: { had, due = 0 } }) => [had, due])),
  )
  const carries = COLUMNS.map(({ topic }) => nurses.some((row) => row[topic].surplus))

  return (
    <main className="screen">
      <section className="card fairness">
        <div className="card-title">
          <h2>Fairness</h2>
          <Choice
            label="Counted over"
            options={REACHES}
            value={reach}
            onChange={(to) => editor.extension(chosenView).setState({ reach: to })}
          />
          {!isEmpty && (
            <p className="soft">
              {periodWords({ start: periods[0].start, end: periods[periods.length - 1].end })}
              {reach === 'year' && ` · ${plural(periods.length, 'planned period')}`}
            </p>
          )}
        </div>
        {isEmpty ? (
          <p>This period has no roster yet. Press Solve on the Roster tab, and the nurses are compared here.</p>
        ) : (
          <>
            <p className="soft">
              A fair share is her part, by contract, of what everyone had. The tick on a bar is what is due. Click a
              heading to see who is furthest from it, or a figure to see its cells.
              {carries.includes(true) &&
                ' “Carried” is how far earlier periods put her above (+) or below (−) her share; the even-share rule makes up for it.'}
            </p>
            <table aria-label="Fairness">
              <thead>
                <tr>
                  <th scope="col">Nurse</th>
                  {COLUMNS.map(({ topic, title, against }, index) => (
                    <th key={topic} scope="col" aria-sort={sort?.topic === topic ? sort.order : undefined}>
                      <button type="button" title="Sort by the difference" onClick={() => sortBy(editor, topic)}>
                        {title} <small>/ {against}</small>
                        {carries[index] && <small className="carried-over"> carried</small>}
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
                      <td key={column.topic}>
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
function sortBy(editor: Editor, topic: Topic): void {
  editor.extension(chosenView).setState(({ sort }) => {
    if (sort?.topic !== topic) return { sort: { topic, order: 'descending' } }
    return { sort: sort.order === 'descending' ? { topic, order: 'ascending' } : undefined }
  })
}
