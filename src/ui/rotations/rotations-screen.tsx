import { t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { likeGroups } from '../../advice/rotations/groups'
import { PeriodIndex } from '../../rules/period-index'
import { isHandedOut } from '../../ward/days'
import { historyWith } from '../../ward/histories'
import type { Ward } from '../../ward/schema'
import { useAdvice } from '../answers/use-advice'
import { useDocument } from '../editor-context'
import '../forms/forms.css'
import { BlocksCard } from './blocks-card'
import { DesignCard } from './design-card'
import { RotationCard } from './rotation-card'
import './rotations.css'
import { useRotations } from './use-rotations'

const NO_CELLS: Ward['cells'] = {}

export function RotationsScreen(): ReactElement {
  const rotations = useRotations()
  const all = useDocument(({ ward }) => ward.rotations) ?? []
  // What a pattern is judged by. It stays the same object while a pattern is edited or the solver runs.
  const setup = useDocument(
    useShallow(({ ward }): Ward => Object.freeze({ ...ward, cells: NO_CELLS, rotations: undefined })),
  )
  const periodIndex = useMemo(() => new PeriodIndex(setup), [setup])
  const groups = useMemo(() => likeGroups(setup), [setup])
  const outlook = useAdvice('outlook', null)
  const isReady = setup.nurses.length > 0 && setup.shifts.some(isHandedOut)
  return (
    <main className="screen rotations" aria-label={t`Rotations`}>
      <DesignCard periodIndex={periodIndex} groups={groups} isReady={isReady} />
      {rotations.map((rotation) => (
        <RotationCard
          // The last version keeps its id when one is split, so the cursor stays in the pattern.
          key={historyWith(all, rotation.id).at(-1)?.id}
          periodIndex={periodIndex}
          groups={groups}
          rotation={rotation}
          outlook={outlook}
        />
      ))}
      {isReady && groups.length > 0 && <BlocksCard setup={setup} groups={groups} />}
    </main>
  )
}
