import { useMemo, type ReactElement } from 'react'
import { useShallow } from 'zustand/react/shallow'
import { likeGroups } from '../../advice/rotations/groups'
import { isHandedOut } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { useDocument } from '../editor-context'
import '../forms/forms.css'
import { BlocksCard } from './blocks-card'
import { DesignCard } from './design-card'
import { RotationCard } from './rotation-card'
import './rotations.css'

const NO_CELLS: Ward['cells'] = {}

export function RotationsScreen(): ReactElement {
  const rotations = useDocument(({ ward }) => ward.rotations)
  // What a pattern is judged by. It stays the same object while she edits a pattern or the solver runs.
  const setup = useDocument(
    useShallow(({ ward }): Ward => Object.freeze({ ...ward, cells: NO_CELLS, rotations: undefined })),
  )
  const groups = useMemo(() => likeGroups(setup), [setup])
  const isReady = setup.nurses.length > 0 && setup.shifts.some(isHandedOut)
  return (
    <main className="screen rotations" aria-label="Rotations">
      <DesignCard setup={setup} groups={groups} isReady={isReady} />
      {rotations?.map((rotation) => (
        <RotationCard key={rotation.id} setup={setup} groups={groups} rotation={rotation} />
      ))}
      {isReady && groups.length > 0 && <BlocksCard setup={setup} groups={groups} />}
    </main>
  )
}
