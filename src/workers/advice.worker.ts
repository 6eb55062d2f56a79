import { createAdviser } from '../advice/adviser'
import type { QuestionName } from '../advice/questions'
import { warningsOfWard } from '../advice/warnings/warnings'
import type { AdviserInWorker } from './advice-browser'
import { serve } from './heartbeat'
import { createWardReceiver } from './ward-updates'

// The first screen asks only for warnings, so the other questions stay out of the first load.
const adviser = createAdviser(async (name) =>
  name === 'warnings' ? warningsOfWard : (await import('../advice/questions')).QUESTIONS[name as QuestionName],
)
const receive = createWardReceiver()

serve({ ...adviser, open: (update) => adviser.open(receive(update)) } satisfies AdviserInWorker)
