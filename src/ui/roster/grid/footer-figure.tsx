import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { brokenMusts } from '../../../planning/violations'
import { figure } from '../../figures'
import { FooterCell, type FooterRowProps } from './footer-cell'
import { costOf } from './tallies'
import { mustsBadge } from './widths'

type Props = Omit<FooterRowProps, 'columns'> & { readonly column: number }

/** The penalty of a row under the nurses, or one rule's part of it. Its other columns of figures are blank. */
export function FooterFigure({ view, index, column, cursor }: Props): ReactElement {
  const { layout, footer, standing } = view
  const { kind, violationsIn } = view.table.figures[column - layout.dates.length]
  const violations = violationsIn(footer[index].violations)
  const cost = standing.unsolved ? 0 : costOf(violations)
  const amount = cost > 0 ? figure(cost) : ''
  // The cells of a cover row show its own musts.
  const musts = footer[index].kind === 'pairs' ? brokenMusts(violations).length : 0
  const name = [amount, musts > 0 && t`must rules broken: ${musts}`].filter(Boolean).join(', ')
  return (
    <FooterCell
      row={layout.nurses.length + index}
      column={column}
      cursor={cursor}
      className={`figure ${kind}`}
      name={name}
    >
      {musts > 0 && <span className="musts">{mustsBadge(musts, amount)}</span>}
      {amount && <span className="amount">{amount}</span>}
    </FooterCell>
  )
}
