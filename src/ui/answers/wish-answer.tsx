import { useMemo, useState, type ReactElement } from 'react'
import type { WhyNot } from '../../advice/why-not/why-not'
import { grantWish, type Wish } from '../../advice/why-not/wish'
import type { Editor } from '../../editor/editor'
import { plural } from '../../rules/words'
import { REQUEST_WEIGHTS } from '../../ward/cells'
import { versionsOf } from '../../ward/published'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { writeClipboard } from '../export/write-clipboard'
import { figure, signedFigure } from '../figures'
import { penaltyWords } from '../fixes/effect-words'
import { leaveAnswer } from './answer-panel'
import { ConflictCard } from './conflict-card'
import { useOverlaid } from './overlay'
import { Unanswered } from './unanswered'
import { useAdvice } from './use-advice'
import { Verdict } from './verdict'

type Possible = Extract<WhyNot, { verdict: 'possible' }>

interface Props<Found> {
  readonly ward: Ward
  readonly wish: Wish
  readonly found: Found
}

export function WishAnswer({ wish }: { readonly wish: Wish }): ReactElement {
  const advice = useAdvice('whyNot', wish)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for a roster with it…" />
  const { ward, answer } = advice
  if (answer.verdict !== 'possible') return <Refusal found={answer} />
  const mayBeBettered = versionsOf(ward).length > 0 && answer.penaltyChange > REQUEST_WEIGHTS.wish
  return (
    <>
      <Verdict tone="good" text="It can be done" />
      {mayBeBettered ? (
        <TwoWays ward={ward} wish={wish} found={answer} />
      ) : (
        <Way ward={ward} wish={wish} found={answer} />
      )}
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
      {advice.state === 'working' && <p className="soft">Looking for a better roster with a few more changes…</p>}
      {best && (
        <div className="wants" role="group" aria-label="Ways to grant it">
          {[fewest, best].map((way, rank) => (
            <button
              key={rank}
              type="button"
              className="button"
              aria-pressed={way === shown}
              onClick={() => setShowsBest(way === best)}
            >
              {plural(way.changes.length, 'changed cell')}, penalty {signedFigure(way.penaltyChange)}
            </button>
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
      <p>{costWords(found)}</p>
      {changes.length > 0 && (
        <button type="button" className="button main" onClick={() => accept(editor, wish, found)}>
          Accept
        </button>
      )}
      <Payers ward={ward} payers={payers} />
      <ForNurse heading={payers.length > 0 ? 'If you say no' : 'For the nurse'} text={text} />
    </>
  )
}

function Refusal({ found }: { readonly found: Exclude<WhyNot, Possible> }): ReactElement {
  const conflict = found.verdict === 'forbidden' ? found.conflict : undefined
  useOverlaid(conflict)
  return (
    <>
      {conflict ? <Verdict tone="bad" text="Proven impossible" /> : <Verdict text="None found yet" />}
      {conflict ? (
        <ConflictCard conflict={conflict} heading="What stands in the way" isMarked />
      ) : (
        <p>No roster was found that gives it and keeps the musts, though none was ruled out either.</p>
      )}
      <ForNurse heading="For the nurse" text={found.text} />
    </>
  )
}

function ForNurse({ heading, text }: { readonly heading: string; readonly text: string }): ReactElement {
  const editor = useEditor()
  return (
    <section className="answer-part">
      <h4>{heading}</h4>
      <blockquote>{text}</blockquote>
      <button type="button" className="button" onClick={() => void copyText(editor, text)}>
        Copy for the nurse
      </button>
    </section>
  )
}

function Payers({ ward, payers }: { readonly ward: Ward; readonly payers: Possible['payers'] }): ReactElement | null {
  if (payers.length === 0) return null
  const nameOf = (nurse: string | null): string =>
    ward.nurses.find(({ id }) => id === nurse)?.name ?? 'The ward as a whole'
  return (
    <section className="answer-part">
      <h4>Who would pay</h4>
      {payers.map(({ nurse, change, texts }) => (
        <div key={nurse}>
          <h3>
            {nameOf(nurse)} <span className="cost">+{figure(change)}</span>
          </h3>
          <ul className="sentences">
            {texts.map((text, rank) => (
              <li key={rank}>{text.replace(`${nameOf(nurse)}, `, '')}</li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  )
}

function costWords({ changes, penaltyChange }: Possible): string {
  if (changes.length === 0) return 'The roster gives that already.'
  return `The roster found with it changes ${plural(changes.length, 'cell')}, dashed in the grid. ${penaltyWords(penaltyChange)}`
}

function accept(editor: Editor, wish: Wish, granted: Possible): void {
  if (!editor.document.edit('granting the wish', (draft) => grantWish(draft, wish, granted))) return
  leaveAnswer(editor)
  editor.notices.tell('Granted, and locked so that Solve keeps it. Undo takes it all back.')
}

async function copyText(editor: Editor, text: string): Promise<void> {
  try {
    await writeClipboard(text)
    editor.notices.tell('The answer is copied. Paste it into a message.')
  } catch {
    editor.notices.warn(`The browser did not allow copying. Select the answer here and copy it: ${text}`)
  }
}
