import type { ReactElement } from 'react'
import type { Ward } from '../../ward/schema'
import { ShiftChip } from '../shift-chip'

/** Nothing for a day off. */
export function CodeChip({ setup, code }: { readonly setup: Ward; readonly code: string }): ReactElement | undefined {
  const shift = setup.shifts.find((candidate) => candidate.code === code)
  return shift && <ShiftChip shift={shift} />
}
