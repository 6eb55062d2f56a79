// The answers on the New ward screen, kept from the first keystroke until the ward is made or cancelled.
import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import { wardSchema } from '../../ward/schema'
import type { Editor } from '../editor'

const DRAFT = 'wardroster new ward'

const { period, monthly, timeZone } = wardSchema.shape
const draftSchema = z.object({
  name: z.string(),
  /** A key of `TEMPLATES`. */
  template: z.string(),
  pasted: z.string(),
  hoursPerWeek: z.optional(z.number()),
  // Its ends may be the wrong way round while they are being changed.
  cut: z.object({ period: z.object(period.shape), monthly }),
  timeZone,
})

export type NewWardDraft = z.infer<typeof draftSchema>

export function readNewWardDraft({ storage }: Editor): NewWardDraft | undefined {
  try {
    return draftSchema.parse(JSON.parse(storage.local.get(DRAFT) ?? ''))
  } catch {
    return undefined
  }
}

/** Says whether the browser took it. Undefined drops it. */
export function storeNewWardDraft({ storage }: Editor, draft: NewWardDraft | undefined): boolean {
  return storage.local.set(DRAFT, JSON.stringify(draft))
}

/** For a later visit. A reload comes back to the screen by its address. */
export function offerNewWard(editor: Editor): void {
  const { notices, screens } = editor
  if (!readNewWardDraft(editor) || screens.state.screen === 'new-ward' || notices.state.notice) return
  notices.tell(msg`A new ward is not finished yet.`, { label: msg`Finish it`, run: () => screens.show('new-ward') })
}
