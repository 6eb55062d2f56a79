import { produce } from 'immer'
import { useMemo, useState, type ReactElement } from 'react'
import type { Design } from '../../advice/rotations/design'
import type { Editor } from '../../editor/editor'
import { designer, takeDesign } from '../../editor/rotations'
import { reportOn } from '../../planning/report'
import { ROTATION_RULE } from '../../planning/rotation-limits'
import { brokenMusts } from '../../planning/violations'
import { plural } from '../../rules/words'
import type { Ward } from '../../ward/schema'
import { periodWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { figure } from '../figures'
import { Checkbox } from '../forms/checkbox'
import { useStanding } from '../roster/standing'
import { CoverTable } from './cover-table'
import { PatternTable } from './pattern-table'
import { loadWords } from './wording'

interface Props {
  readonly setup: Ward
  readonly design: Design
}

export function Proposal({ setup, design }: Props): ReactElement {
  const editor = useEditor()
  const { rotations, obstacles } = design
  const { unsolved } = useStanding()
  const saved = useDocument(({ ward }) => ward.rotations) ?? []
  const [withRoster, setWithRoster] = useState(unsolved)
  const outcome = useMemo(() => outcomeOf(editor, design), [editor, design])
  const period = periodWords(setup.period)

  function accept(): void {
    editor.extension(designer).drop()
    editor.document.edit('accepting the design', (ward) =>
      takeDesign(ward, design, withRoster, editor.document.firstOpenDay),
    )
    editor.notices.tell(`Saved with the ward, and put into the roster of ${period}.`)
  }

  return (
    <div className="designed">
      {rotations.length === 0 && <h3>No rotation was found</h3>}
      {rotations.length > 0 && (
        <div className="side-by-side">
          <div className="side-by-side patterns">
            {rotations.map(({ weeks, places, penaltyEach }, index) => (
              <div key={index}>
                <h3>
                  Pattern {index + 1} <span className="soft">· penalty {figure(penaltyEach)} for each nurse</span>
                </h3>
                <PatternTable setup={setup} label={`Pattern ${index + 1}`} weeks={weeks} places={places} />
                <p className="soft">{loadWords(setup, weeks)}</p>
              </div>
            ))}
          </div>
          <CoverTable
            setup={setup}
            title={saved.length > 0 ? 'Cover, with your rotations' : 'Cover'}
            patterns={[...saved, ...rotations]}
          />
        </div>
      )}
      {obstacles.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {rotations.length > 0 && (
        <div className="actions">
          {outcome && (
            <>
              <p>
                A first roster of {period} around them: {outcome}.
              </p>
              <Checkbox label="Take that roster too" value={withRoster} onChange={setWithRoster} />
            </>
          )}
          <button type="button" className="button main" onClick={accept}>
            Accept
          </button>
          <button type="button" className="button" onClick={() => editor.extension(designer).drop()}>
            Discard
          </button>
        </div>
      )}
    </div>
  )
}

/** As the roster would show it once accepted, when each departure from a pattern has its price too. */
function outcomeOf(editor: Editor, design: Design): string | undefined {
  if (!design.month) return undefined
  const { score, open, violations } = reportOn(
    produce(editor.document.state.ward, (ward) => takeDesign(ward, design, true, editor.document.firstOpenDay)),
  )
  const broken = brokenMusts(violations).length
  const departures = violations.filter(({ rule }) => rule === ROTATION_RULE).length
  return [
    broken > 0 ? `${plural(broken, 'must rule')} broken` : 'all must rules kept',
    open > 0 && `${plural(open, 'shift')} unfilled`,
    departures > 0 && `${plural(departures, 'day')} changed from the patterns`,
    `penalty ${figure(score.penalty)}`,
  ]
    .filter(Boolean)
    .join(', ')
}
