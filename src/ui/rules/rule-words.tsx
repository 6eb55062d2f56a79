import type { ReactElement } from 'react'
import type { Rule } from '../../ward/schema'

interface Props {
  readonly weight: Rule['weight']
  readonly sentence: string
}

/** A sentence says "never" and "at most" whatever its weight, so a preference opens by saying that it is one. */
export function RuleWords({ weight, sentence }: Props): ReactElement {
  return (
    <span>
      {weight !== 'must' && <span className="soft">Ideally: </span>}
      {sentence}.
    </span>
  )
}
