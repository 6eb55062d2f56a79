// The work of the Rotations screen that would hold up the page. Each job runs to its end; to stop it, end its worker.
import { blocksFor } from '../advice/rotations/blocks'
import { designRotations } from '../advice/rotations/design'
import { finished } from '../solver/finished'
import type { Ward } from '../ward/schema'

export type DesignOptions = Parameters<typeof designRotations>[1]
export type Design = ReturnType<typeof designRotations> extends Generator<void, infer Result> ? Result : never
export type Blocks = ReturnType<typeof blocksFor>

export const ROTATION_JOBS = {
  design: (ward: Ward, options: DesignOptions): Design => finished(designRotations(ward, options)),
  blocks: blocksFor,
}
