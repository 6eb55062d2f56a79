import { msg, plural, t } from '@lingui/core/macro'
import { useMemo, useState, type ReactElement } from 'react'
import type { WhyNot } from '../../advice/why-not/why-not'
import { grantWish, type NurseWish } from '../../advice/why-not/wish'
import type { Editor } from '../../editor/editor'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { REQUEST_WEIGHTS } from '../../ward/cells'
import { versionsOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { writeClipboard } from '../export/write-clipboard'
import { figure, signedFigure } from '../figures'
import { changedCells, penaltyText } from '../fixes/effect-text'
import { TextButton } from '../forms/text-button'
import { leaveAnswer } from './answer-panel'
import { ConflictCard } from './conflict-card'
import { useOverlaid } from './overlay'
import { SentenceList } from './sentences'
import { Unanswered } from './unanswered'
import { useAdvice } from './use-advice'
import { Verdict } from './verdict'
import { violationLine } from './violation-line'

type Possible = Extract<WhyNot, { verdict: 'possible' }>

interface Props<Found> {
  readonly ward: Ward
  readonly wish: NurseWish
  readonly found: Found
}

export function WishAnswer({ wish }: { readonly wish: NurseWish }): ReactElement {
  const advice = useAdvice('whyNot', wish)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing={t`Looking for a roster with it…`} />
  const { ward, answer } = advice
  if (answer.verdict !== 'possible') return <Refusal found={answer} />
  const mayImprove = versionsOf(ward).length > 0 && answer.penaltyChange > REQUEST_WEIGHTS.wish
  return (
    <>
      <Verdict tone="good" text={t`It can be done`} />
      {mayImprove ? <TwoWays ward={ward} wish={wish} found={answer} /> : <Way ward={ward} wish={wish} found={answer} />}
    </>
  )
}

/** The fewest changes to a published roster, and the best roster with a few more. */
function TwoWays({ found: fewest, ...props }: Props<Possible>): ReactElement {
  const advice = useAdvice('whyNot', { ...props.wish, isBest: true })
  const [showsBest, setShowsBest] = useState(false)
  const answer = advice.state === 'answered' && advice.answer.verdict === 'possible' ? advice.answer : undefined
  const best = answer && answer.penaltyChange < fewest.penaltyChange ? answer : undefined
  const shown = showsBest && best ? best : fewest
  return (
    <>
      {advice.state === 'working' && <p className="soft">{t`Looking for a better roster with a few more changes…`}</p>}
      {best && (
        <div className="wants" role="group" aria-label={t`Ways to grant it`}>
          {[fewest, best].map((way, rank) => (
            <TextButton
              key={rank}
              label={t`${{ changes: changedCells(way.changes.length) }}, penalty ${{ penalty: signedFigure(way.penaltyChange) }}`}
              aria-pressed={way === shown}
              onClick={() => setShowsBest(way === best)}
            />
          ))}
        </div>
      )}
      <Way {...props} found={shown} />
    </>
  )
}

function Way({ ward, wish, found }: Props<Possible>): ReactElement {
  const editor = useEditor()
  const { changes, payers, text } = found
  useOverlaid(useMemo(() => ({ changes }), [changes]))
  return (
    <>
      <p>{costLine(found)}</p>
      {changes.length > 0 && <TextButton label={t`Accept`} look="main" onClick={() => accept(editor, wish, found)} />}
      <Payers ward={ward} payers={payers} />
      <ForNurse heading={payers.length > 0 ? t`If you say no` : t`For the nurse`} text={say(text)} />
    </>
  )
}

function Refusal({ found }: { readonly found: Exclude<WhyNot, Possible> }): ReactElement {
  const conflict = found.verdict === 'forbidden' ? found.conflict : undefined
  useOverlaid(conflict)
  return (
    <>
      {conflict ? <Verdict tone="bad" text={t`Proven impossible`} /> : <Verdict text={t`None found yet`} />}
      {conflict ? (
        <ConflictCard conflict={conflict} heading={t`What stands in the way`} isMarked />
      ) : (
        <p>{t`No roster was found that gives it and keeps the musts, though none was ruled out either.`}</p>
      )}
      <ForNurse heading={t`For the nurse`} text={say(found.text)} />
    </>
  )
}

function ForNurse({ heading, text }: { readonly heading: string; readonly text: string }): ReactElement {
  const editor = useEditor()
  return (
    <section className="answer-part">
      <h4>{heading}</h4>
      <blockquote>{text}</blockquote>
      <TextButton label={t`Copy for the nurse`} onClick={() => void copyText(editor, text)} />
    </section>
  )
}

function Payers({ ward, payers }: { readonly ward: Ward; readonly payers: Possible['payers'] }): ReactElement | null {
  if (payers.length === 0) return null
  const nameOf = (nurse: string | null): string =>
    ward.nurses.find(({ id }) => id === nurse)?.name ?? t`The ward as a whole`
  return (
    <section className="answer-part">
      <h4>{t`Who would pay`}</h4>
      {payers.map(({ nurse, change, violations }) => (
        <div key={nurse}>
          <h3>
            {nameOf(nurse)} <span className="cost">+{figure(change)}</span>
          </h3>
          <SentenceList
            className="sentences"
            texts={violations.map((one) => violationLine(ward, one, nurse !== null))}
          />
        </div>
      ))}
    </section>
  )
}

function costLine({ changes, penaltyChange }: Possible): string {
  const count = changes.length
  if (count === 0) return t`The roster gives that already.`
  const size = msg`The roster found with it changes ${plural(count, { one: '# cell', other: '# cells' })}, dashed in the grid.`
  return say(listText([size, penaltyText(penaltyChange)], 'space'))
}

function accept(editor: Editor, wish: NurseWish, granted: Possible): void {
  if (!editor.document.edit(msg`granting the wish`, (draft) => grantWish(draft, wish, granted))) return
  leaveAnswer(editor)
  editor.notices.tell(msg`Granted, and locked so that Solve keeps it. Undo takes it all back.`)
}

async function copyText(editor: Editor, text: string): Promise<void> {
  try {
    await writeClipboard(text)
    editor.notices.tell(msg`The answer is copied. Paste it into a message.`)
  } catch {
    editor.notices.warn(msg`The browser did not allow copying. Select the answer here and copy it: ${text}`)
  }
}
