import { msg, t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import { listText } from '../../messages/message'
import { answerCreditOffer, creditOffer } from '../../ward/credit-offer'
import { nameOf } from '../../ward/days'
import { useDocument, useEditor } from '../editor-context'
import { weeklyHours } from '../figures'
import { TextButton } from '../forms/text-button'
import { useChangeDate } from '../forms/use-change-date'

export function CreditOffer(): ReactElement | undefined {
  const { document } = useEditor()
  const ward = useDocument((state) => state.ward)
  const when = useChangeDate()
  const offer = useMemo(() => creditOffer(ward), [ward])
  if (!offer) return undefined
  const { nurse } = offer.example
  const [counted, contract] = [offer.example.counted, offer.example.contract].map((hours) => weeklyHours(hours))
  const names = offer.absences.map(nameOf)
  const answer = (isTaken: boolean): boolean =>
    document.edit(msg`what absences are worth`, (draft) => answerCreditOffer(draft, isTaken, when))

  return (
    <div className="credit-offer">
      <p>
        {t`A week of ${{ absence: names[0] }} counts ${counted} hours for ${nurse}, whose contract is ${contract}.`}{' '}
        <span className="soft">
          {t`${{ absences: listText(names, 'and') }} can count by each nurse’s contract instead. Sickness then counts as the shift that was missed.`}
        </span>
      </p>
      <TextButton label={t`Count by the contract`} onClick={() => answer(true)} />
      <TextButton label={t`Keep fixed hours`} onClick={() => answer(false)} />
    </div>
  )
}
