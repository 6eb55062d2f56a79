import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { STRONG } from '../../sheets/propose/candidate-rules'
import type { Offer } from '../../sheets/propose/offer'
import type { Rule } from '../../ward/schema'
import { Checkbox } from '../forms/checkbox'
import { Select } from '../forms/select'

interface Props {
  readonly title: string
  readonly offers: readonly Offer[]
  readonly ticks: ReadonlyMap<string, boolean>
  readonly weights: ReadonlyMap<string, Rule['weight']>
  readonly onTick: (key: string, isTicked: boolean) => void
  readonly onWeigh: (key: string, weight: Rule['weight']) => void
}

export function OfferList({ title, offers, ticks, weights, onTick, onWeigh }: Props): ReactElement | null {
  if (offers.length === 0) return null
  return (
    <>
      <h3>{title}</h3>
      <ul className="offers" aria-label={title}>
        {offers.map((offer) => {
          const { key, sentence, evidence } = offer
          const isTicked = ticks.get(key) ?? offer.isTicked
          return (
            <li key={key}>
              <div>
                <Checkbox label={say(sentence)} value={isTicked} onChange={(value) => onTick(key, value)} />
                <p className="soft">{say(evidence)}</p>
              </div>
              {isTicked && 'rule' in offer && (
                <Select<Rule['weight']>
                  label={t`Must or prefer: ${sentence}`}
                  hideLabel
                  options={[
                    ['must', t`Must`],
                    [offer.rule.weight === 'must' ? STRONG : offer.rule.weight, t`Prefer`],
                  ]}
                  value={weights.get(key) ?? offer.rule.weight}
                  onChange={(weight) => onWeigh(key, weight)}
                />
              )}
            </li>
          )
        })}
      </ul>
    </>
  )
}
