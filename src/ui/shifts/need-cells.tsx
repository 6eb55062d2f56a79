import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { HEADS, headsFault } from '../../ward/cover-edits'
import { LIMITS, type Need } from '../../ward/schema'
import { NumberField } from '../forms/number-field'

interface Props {
  /** What the need is for: "Early, every day". */
  readonly name: string
  readonly need: Need
  /** With the one number that was changed. */
  readonly onChange: (change: Need) => void
}

const TITLES = { least: msg`Least`, preferred: msg`Preferred`, most: msg`Most` }

export function NeedHeadings(): ReactElement[] {
  return HEADS.map((heads) => (
    <th key={heads} className="centred">
      {say(TITLES[heads])}
    </th>
  ))
}

export function NeedCells({ name, need, onChange }: Props): ReactElement[] {
  return HEADS.map((heads) => (
    <td key={heads} className="centred">
      <NumberField
        label={t`${{ limit: TITLES[heads] }} for ${name}`}
        hideLabel
        whole
        optional
        max={LIMITS.nurses}
        value={need[heads]}
        check={(count) => headsFault(need, heads, count)}
        onChange={(count) => onChange({ [heads]: count })}
      />
    </td>
  ))
}
