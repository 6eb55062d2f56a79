import { createAdviser } from '../advice/adviser'
import { QUESTIONS } from '../advice/questions'
import type { AdviserInWorker } from './advice-browser'
import { serve } from './heartbeat'
import { createWardReceiver } from './ward-updates'

const adviser = createAdviser(QUESTIONS)
const receive = createWardReceiver()

serve({ ...adviser, open: (update) => adviser.open(receive(update)) } satisfies AdviserInWorker)
