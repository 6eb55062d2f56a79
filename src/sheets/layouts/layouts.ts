// Every layout. Another is one file and its line here.
import { dutiesAcross, dutiesDown } from './duties'
import type { Layout } from './layout'
import { list } from './list'
import { daysAcross, daysDown } from './nurse-rows'

export const LAYOUTS: readonly Layout[] = [daysAcross, daysDown, list, dutiesAcross, dutiesDown]
