// Never run. The compiler spells out the type of a value, so the published declarations need no schema library.
import { wardSchema } from '../ward/schema'

export const anyWard = wardSchema.parse(undefined)
