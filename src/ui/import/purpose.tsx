import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { periodText } from '../../messages/message'
import type { Decisions, ImportPlan, Use } from '../../sheets/import/import-plan'
import { useDocument } from '../editor-context'
import { Checkbox } from '../forms/checkbox'

interface Props {
  readonly plan: ImportPlan
  readonly onChange: (change: Decisions) => void
}

export function Purpose({ plan: { use, other, turn, reading }, onChange }: Props): ReactElement {
  const { key, ward } = useDocument()
  const uses: readonly (readonly [Use, string, boolean])[] = [
    ['roster', ward.name ? t`The roster of ${{ ward: ward.name }}` : t`The roster of this ward`, key !== null],
    [
      'history',
      t`Earlier days, before ${{ period: periodText(ward.period) }}`,
      key !== null && reading.start < ward.period.start,
    ],
    ['requests', t`Requests`, key !== null],
    ['new ward', t`A new ward from this sheet`, true],
  ]
  return (
    <fieldset>
      <legend>{t`Take it in as`}</legend>
      {uses.map(([one, words, isPossible]) => (
        <label key={one} className={isPossible ? 'checkbox' : 'checkbox soft'}>
          <input
            type="radio"
            name="use"
            checked={one === use}
            disabled={!isPossible}
            onChange={() => onChange({ use: one })}
          />
          {words}
        </label>
      ))}
      {other && (
        <Checkbox
          label={t`Turn to ${{ period: periodText(other.period) }}`}
          value={turn}
          onChange={(to) => onChange({ turn: to })}
        />
      )}
    </fieldset>
  )
}
