import { useMemo, type ReactElement } from 'react'
import type { WhyNot } from '../../advice/why-not/why-not'
import { grantWish, type Wish } from '../../advice/why-not/wish'
import { plural } from '../../rules/words'
import { useAdvice } from '../../store/advice'
import { edit } from '../../store/document'
import { tell, warn } from '../../store/notices'
import { useOverlaid, type Overlay } from '../../store/overlay'
import type { Ward } from '../../ward/schema'
import { figure } from '../figures'
import { penaltyWords } from '../fixes/effect-words'
import { leaveAnswer } from './answer-panel'
import { ConflictCard } from './conflict-card'
import { Unanswered } from './unanswered'
import { Verdict } from './verdict'

type Possible = Extract<WhyNot, { verdict: 'possible' }>

export function WishAnswer({ wish }: { readonly wish: Wish }): ReactElement {
  const advice = useAdvice('whyNot', wish)
  const answer = advice.state === 'answered' ? advice.answer : undefined
  useOverlaid(useMemo(() => answer && overlayOf(answer), [answer]))
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for the best roster with it…" />
  const found = advice.answer
  const forNurse = (heading: string): ReactElement => (
    <section className="answer-part">
      <h4>{heading}</h4>
      <blockquote>{found.text}</blockquote>
      <button type="button" className="button" onClick={() => void copyText(found.text)}>
        Copy for the nurse
      </button>
    </section>
  )
  if (found.verdict === 'possible') {
    return (
      <>
        <Verdict tone="good" text="It can be done" />
        <p>{costWords(found)}</p>
        {found.changes.length > 0 && (
          <button type="button" className="button main" onClick={() => accept(wish, found)}>
            Accept
          </button>
        )}
        <Payers ward={advice.ward} payers={found.payers} />
        {forNurse(found.payers.length > 0 ? 'If you say no' : 'For the nurse')}
      </>
    )
  }
  const isForbidden = found.verdict === 'forbidden'
  return (
    <>
      {isForbidden ? <Verdict tone="bad" text="Proven impossible" /> : <Verdict text="None found yet" />}
      {isForbidden ? (
        <ConflictCard conflict={found.conflict} heading="What stands in the way" isMarked />
      ) : (
        <p>No roster was found that gives it and keeps the musts, though none was ruled out either.</p>
      )}
      {forNurse('For the nurse')}
    </>
  )
}

function Payers({ ward, payers }: { readonly ward: Ward; readonly payers: Possible['payers'] }): ReactElement | null {
  if (payers.length === 0) return null
  const nameOf = (nurse: string | null): string => ward.nurses.find(({ id }) => id === nurse)?.name ?? 'The cover'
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

function overlayOf(answer: WhyNot): Overlay | undefined {
  if (answer.verdict === 'possible') return { changes: answer.changes }
  return answer.verdict === 'forbidden' ? answer.conflict : undefined
}

function costWords({ changes, penaltyChange }: Possible): string {
  if (changes.length === 0) return 'The roster gives that already.'
  return `The best roster found with it changes ${plural(changes.length, 'cell')}, dashed in the grid. ${penaltyWords(penaltyChange)}`
}

function accept(wish: Wish, granted: Possible): void {
  if (!edit('granting the wish', (draft) => grantWish(draft, wish, granted))) return
  leaveAnswer()
  tell('Granted, and locked so that Solve keeps it. Undo takes it all back.')
}

async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text)
    tell('The answer is copied. Paste it into a message.')
  } catch {
    warn(`The browser did not allow copying. Select the answer here and copy it: ${text}`)
  }
}
