import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { TracePoint } from '../../editor/solve-control'
import { figure } from '../figures'

const [WIDTH, HEIGHT, MARGIN] = [110, 32, 2]

interface Props {
  readonly trace: readonly TracePoint[]
  /** No roster can score below it. */
  readonly bound: number
  /** How many seconds the solve took, once it has ended. */
  readonly until: number
}

/** The penalty over time, on a scale of logarithms so that late, small gains still show. */
export function PenaltyPlot({ trace, bound, until }: Props): ReactElement {
  const [first, last] = [trace[0], trace[trace.length - 1]]
  const levels = [...trace.map(({ penalty }) => penalty), ...(bound > 0 ? [bound] : [])].map(Math.log1p)
  const [low, high] = [Math.min(...levels), Math.max(...levels)]
  const y = (penalty: number): number =>
    MARGIN + ((high - Math.log1p(penalty)) / (high - low || 1)) * (HEIGHT - 2 * MARGIN)
  const x = (seconds: number): number => (seconds / Math.max(until, last.seconds)) * WIDTH * 0.9
  const steps = trace.map(({ seconds, penalty }) => `H${MARGIN + x(seconds)}V${y(penalty)}`).join('')
  return (
    <svg className="penalty-plot" width={WIDTH} height={HEIGHT} role="img">
      <title>{t`The penalty went from ${{ first: figure(first.penalty) }} to ${{ last: figure(last.penalty) }}.`}</title>
      {bound > 0 && <path className="bound" d={`M0 ${y(bound)}H${WIDTH}`} />}
      <path d={`M0 ${y(first.penalty)}${steps}H${WIDTH}`} />
    </svg>
  )
}
