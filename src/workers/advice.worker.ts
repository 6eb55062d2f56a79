import { createAdviser } from '../advice/adviser'
import { QUESTIONS } from '../advice/questions'
import type { AdviserInWorker } from './advice-browser'
import { serve } from './heartbeat'
import { createUnpacker } from './parcels'

const adviser = createAdviser(QUESTIONS)
const unpack = createUnpacker()

serve({ ...adviser, open: (parcel) => adviser.open(unpack(parcel)) } satisfies AdviserInWorker)
