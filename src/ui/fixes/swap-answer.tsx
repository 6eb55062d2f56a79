import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Topics } from '../../editor/topic'
import { say } from '../../messages/translator'
import { ruleNameOf } from '../../planning/violation-text'
import type { Swap } from '../../ward/swap'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { Verdict } from '../answers/verdict'
import { violationLine } from '../answers/violation-line'
import { useEditor } from '../editor-context'
import { penaltyText } from './effect-text'
import { DayPicker, NursePicker } from './pickers'
import { ProposalCard, Sentences, acceptProposal } from './proposal-card'

export function SwapAnswer(asked: Topics['swap']): ReactElement {
  const [nurse, setNurse] = useState(asked.nurse)
  const [chosen, setOther] = useState(asked.other ?? '')
  const [date, setDate] = useState(asked.date)
  const [ownDate, setOtherDate] = useState<string>()
  const [other, otherDate] = [chosen === nurse ? '' : chosen, ownDate ?? date]
  return (
    <>
      <div className="answer-fields">
        <NursePicker label={t`Nurse`} value={nurse} onChange={setNurse} />
        <DayPicker label={t`Gives up`} nurse={nurse} value={date} onChange={setDate} />
        <NursePicker label={t`Colleague`} but={nurse} prompt={t`Choose…`} value={other} onChange={setOther} />
        <DayPicker label={t`In return for`} nurse={other} value={otherDate} onChange={setOtherDate} />
      </div>
      {other === '' ? (
        <p className="soft">{t`Choose the colleague. The two exchange what they have on the day, or on both days.`}</p>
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
  if ('obstacle' in advice.answer) return <p role="alert">{say(advice.answer.obstacle)}</p>

  const { proposal, overLock } = advice.answer
  const isAllowed = proposal.breaks.length === 0
  const accept = (): void => acceptProposal(editor, msg`the swap`, proposal)
  return (
    <>
      <Verdict tone={isAllowed ? 'good' : 'bad'} text={isAllowed ? t`Yes, they can swap.` : t`No, it breaks a must.`} />
      {proposal.breaks.map((broken, rank) => (
        <p key={rank}>
          {violationLine(advice.ward, broken)}{' '}
          {!broken.rule.startsWith('@') && (
            <span className="soft">{t`The rule: ${{ rule: ruleNameOf(advice.ward, broken) }}`}</span>
          )}
        </p>
      ))}
      <ul className="proposals">
        <ProposalCard proposal={proposal} isHeld action={isAllowed ? t`Swap` : t`Swap anyway`} onAccept={accept}>
          <Sentences proposal={proposal} />
          <p>
            {penaltyText(proposal.effect.penalty)} {overLock && t`It replaces a locked cell.`}
          </p>
        </ProposalCard>
      </ul>
    </>
  )
}
