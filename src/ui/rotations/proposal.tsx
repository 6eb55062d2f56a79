import { msg, plural, t } from '@lingui/core/macro'
import { produce } from 'immer'
import { useMemo, useState, type ReactElement } from 'react'
import type { Design } from '../../advice/rotations/design'
import { breachesOf, keptText } from '../../advice/rotations/outlook-text'
import type { RotationProposal } from '../../advice/rotations/proposal'
import type { Editor } from '../../editor/editor'
import { designer, takeDesign } from '../../editor/rotations'
import { periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { ROTATION_RULE } from '../../planning/rotation-limits'
import { brokenMusts } from '../../planning/violations'
import type { PeriodIndex } from '../../rules/period-index'
import { useEditor } from '../editor-context'
import { figure } from '../figures'
import { Checkbox } from '../forms/checkbox'
import { TextButton } from '../forms/text-button'
import { useRosterStatus } from '../roster/roster-status'
import { CoverTable } from './cover-table'
import { PatternTable } from './pattern-table'
import { loadWords } from './pattern-words'
import { useRotations } from './use-rotations'

interface Props {
  readonly periodIndex: PeriodIndex
  readonly design: RotationProposal
}

export function Proposal({ periodIndex, design }: Props): ReactElement {
  const setup = periodIndex.ward
  const editor = useEditor()
  const { rotations, obstacles, outlook } = design
  const breaches = rotations.flatMap(({ places }, index) => {
    const nurses = places.map(({ nurse }) => nurse)
    return (outlook ? breachesOf(setup, outlook, nurses) : []).map(({ text }) => ({ number: index + 1, text }))
  })
  const { unsolved } = useRosterStatus()
  const saved = useRotations()
  const [withRoster, setWithRoster] = useState(unsolved)
  const outcome = useMemo(() => outcomeOf(editor, design), [editor, design])
  const period = periodText(setup.period)

  function accept(): void {
    editor.extension(designer).drop()
    editor.document.edit(msg`accepting the design`, (ward) =>
      takeDesign(ward, design, withRoster, editor.document.firstOpenDay),
    )
    editor.notices.tell(msg`Saved with the ward, and put into the roster of ${period}.`)
  }

  return (
    <div className="designed">
      {rotations.length === 0 && <h3>{t`No rotation was found`}</h3>}
      {rotations.length > 0 && (
        <div className="side-by-side">
          <div className="side-by-side patterns">
            {rotations.map(({ weeks, places, penaltyEach }, index) => (
              <div key={index}>
                <h3>
                  {t`Pattern ${{ number: index + 1 }}`}{' '}
                  <span className="soft">· {t`penalty ${{ penalty: figure(penaltyEach) }} for each nurse`}</span>
                </h3>
                <PatternTable setup={setup} label={t`Pattern ${{ number: index + 1 }}`} weeks={weeks} places={places} />
                <p className="soft">{loadWords(setup, weeks)}</p>
              </div>
            ))}
          </div>
          <CoverTable
            periodIndex={periodIndex}
            title={saved.length > 0 ? t`Cover, with your rotations` : t`Cover`}
            patterns={[...saved, ...rotations]}
          />
        </div>
      )}
      {outlook && breaches.length === 0 && <p className="kept">{say(keptText(outlook))}</p>}
      {breaches.length > 0 && (
        <div className="coming-breaches">
          <h3 className="broken">{t`Musts that will break if the patterns are followed as they are`}</h3>
          <ul>
            {breaches.map(({ number, text }, index) => (
              <li key={index}>{t`Pattern ${number}: ${{ breach: say(text) }}`}</li>
            ))}
          </ul>
          <p className="soft">{t`To keep them, Solve will depart from the patterns on some days.`}</p>
        </div>
      )}
      {obstacles.map((sentence, index) => (
        <p key={index}>{say(sentence)}</p>
      ))}
      {rotations.length > 0 && (
        <div className="actions">
          {outcome && (
            <>
              <p>{t`A first roster of ${period} around them: ${outcome}.`}</p>
              <Checkbox label={t`Take that roster too`} value={withRoster} onChange={setWithRoster} />
            </>
          )}
          <TextButton label={t`Accept`} look="main" onClick={accept} />
          <TextButton label={t`Discard`} onClick={() => editor.extension(designer).drop()} />
        </div>
      )}
    </div>
  )
}

/** As the roster would show it once accepted, when each departure from a pattern has its price too. */
function outcomeOf({ document, plans }: Editor, design: Design): string | undefined {
  if (!design.month) return undefined
  const accepted = produce(document.ward, (ward) => takeDesign(ward, design, true, document.firstOpenDay))
  const { score, open, violations } = plans.reportOn(accepted)
  const broken = brokenMusts(violations).length
  const departures = violations.filter(({ rule }) => rule === ROTATION_RULE).length
  return [
    broken > 0 ? t`${plural(broken, { one: '# must rule', other: '# must rules' })} broken` : t`all must rules kept`,
    open > 0 && t`${plural(open, { one: '# shift', other: '# shifts' })} unfilled`,
    departures > 0 && t`${plural(departures, { one: '# day', other: '# days' })} changed from the patterns`,
    t`penalty ${{ penalty: figure(score.penalty) }}`,
  ]
    .filter(Boolean)
    .join(', ')
}
