import type { ReactElement } from 'react'
import type { Decisions, ImportPlan, Use } from '../../sheets/into/plan'
import { periodWords } from '../dates'
import { useDocument } from '../editor-context'
import { Checkbox } from '../forms/checkbox'

interface Props {
  readonly plan: ImportPlan
  readonly onChange: (change: Decisions) => void
}

export function Purpose({ plan: { use, other, turn, reading }, onChange }: Props): ReactElement {
  const { key, ward } = useDocument()
  const uses: readonly (readonly [Use, string, boolean])[] = [
    ['roster', `The roster of ${ward.name || 'this ward'}`, key !== null],
    ['history', `Earlier days, before ${periodWords(ward.period)}`, key !== null && reading.start < ward.period.start],
    ['requests', 'Requests', key !== null],
    ['new ward', 'A new ward from this sheet', true],
  ]
  return (
    <fieldset>
      <legend>Take it in as</legend>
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
          label={`Turn to ${periodWords(other.period)}`}
          value={turn}
          onChange={(to) => onChange({ turn: to })}
        />
      )}
    </fieldset>
  )
}
