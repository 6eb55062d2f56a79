import { useState, type ReactElement } from 'react'
import { applyChanges } from '../../advice/fixes/changes'
import type { Topics } from '../../editor/topic'
import type { Swap } from '../../ward/swap'
import { leaveAnswer } from '../answers/answer-panel'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { Verdict } from '../answers/verdict'
import { useEditor } from '../editor-context'
import { penaltyWords } from './effect-words'
import { DayPicker, NursePicker } from './pickers'
import { ProposalCard, Sentences } from './proposal-card'

export function SwapAnswer(asked: Topics['swap']): ReactElement {
  const [nurse, setNurse] = useState(asked.nurse)
  const [chosen, setOther] = useState(asked.other ?? '')
  const [date, setDate] = useState(asked.date)
  const [ownDate, setOtherDate] = useState<string>()
  const [other, otherDate] = [chosen === nurse ? '' : chosen, ownDate ?? date]
  return (
    <>
      <div className="answer-fields">
        <NursePicker label="Nurse" value={nurse} onChange={setNurse} />
        <DayPicker label="Gives up" nurse={nurse} value={date} onChange={setDate} />
        <NursePicker label="Colleague" but={nurse} prompt="Choose…" value={other} onChange={setOther} />
        <DayPicker label="In return for" nurse={other} value={otherDate} onChange={setOtherDate} />
      </div>
      {other === '' ? (
        <p className="soft">Choose the colleague. The two exchange what they have on the day, or on both days.</p>
      ) : (
        <Checked swap={{ from: nurse, to: other, dates: [date, otherDate] }} />
      )}
    </>
  )
}

function Checked({ swap }: { readonly swap: Swap }): ReactElement {
  const editor = useEditor()
  const advice = useAdvice('swap', { ...swap, firstOpenDay: useFirstOpenDay() })
  if (advice.state !== 'answered') return <Unanswered advice={advice} />
  if ('obstacle' in advice.answer) return <p role="alert">{advice.answer.obstacle}</p>

  const { proposal, overLock } = advice.answer
  const isAllowed = proposal.breaks.length === 0
  const accept = (): void => {
    if (!editor.document.edit('the swap', (ward) => applyChanges(ward, proposal.changes))) return
    editor.notices.tell(proposal.sentences.join(' '))
    leaveAnswer(editor)
  }
  return (
    <>
      {isAllowed ? (
        <Verdict tone="good" text="Yes, they can swap." />
      ) : (
        <Verdict tone="bad" text="No, it breaks a must." />
      )}
      {proposal.breaks.map(({ text, ruleName, rule }, rank) => (
        <p key={rank}>
          {text} {!rule.startsWith('@') && <span className="soft">The rule: {ruleName}</span>}
        </p>
      ))}
      <ul className="proposals">
        <ProposalCard proposal={proposal} isHeld action={isAllowed ? 'Swap' : 'Swap anyway'} onAccept={accept}>
          <Sentences proposal={proposal} />
          <p>
            {penaltyWords(proposal.effect.penalty)} {overLock && 'It replaces a locked cell.'}
          </p>
        </ProposalCard>
      </ul>
    </>
  )
}
