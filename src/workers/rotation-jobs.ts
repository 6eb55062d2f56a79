// The work of the Rotations screen that would hold up the page. Each job runs to its end; to stop it, end its worker.
import { blocksFor } from '../advice/rotations/blocks'
import { designRotations, type Design, type DesignOptions } from '../advice/rotations/design'
import { finished } from '../solver/finished'
import type { Ward } from '../ward/schema'

export const ROTATION_JOBS = {
  design: (ward: Ward, options: DesignOptions): Design => finished(designRotations(ward, options)),
  blocks: blocksFor,
}
