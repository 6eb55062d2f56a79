import { createAdviser, type AdviserInWorker } from './adviser'
import { createUnpacker } from './parcels'
import { serve } from './pulse'
import { QUESTIONS } from './questions'

const adviser = createAdviser(QUESTIONS)
const unpack = createUnpacker()

serve({ ...adviser, open: (parcel) => adviser.open(unpack(parcel)) } satisfies AdviserInWorker)
