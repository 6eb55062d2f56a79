import { useShallow } from 'zustand/react/shallow'
import { rotationsIn } from '../../ward/rotations'
import type { Rotation } from '../../ward/schema'
import { useDocument } from '../editor-context'

/** Those of the open period, and those that start later. */
export function useRotations(): Rotation[] {
  return useDocument(useShallow(({ ward }) => rotationsIn(ward)))
}
