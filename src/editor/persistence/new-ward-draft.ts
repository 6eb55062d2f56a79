// The answers on the New ward screen, kept from the first keystroke until the ward is made or cancelled.
import * as z from 'zod/mini'
import { wardSchema } from '../../ward/schema'
import { tell, useNotice } from '../notices'
import { turnToScreen } from '../screen'

const DRAFT = 'wardroster new ward'
/** In this tab's own storage while the screen is shown, so that a reload comes back to it. */
const SHOWN = 'wardroster new ward shown'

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

export function readNewWardDraft(): NewWardDraft | undefined {
  return unlessRefused(() => draftSchema.parse(JSON.parse(localStorage.getItem(DRAFT) ?? '')))
}

/** Says whether the browser took it. */
export function storeNewWardDraft(draft: NewWardDraft): boolean {
  return unlessRefused(() => (localStorage.setItem(DRAFT, JSON.stringify(draft)), true)) ?? false
}

export function dropNewWardDraft(): void {
  unlessRefused(() => localStorage.removeItem(DRAFT))
}

/** Returns the function to call when the screen is left. */
export function markNewWardShown(): () => void {
  unlessRefused(() => sessionStorage.setItem(SHOWN, ''))
  return () => unlessRefused(() => sessionStorage.removeItem(SHOWN))
}

/** After a reload the screen comes back. A later visit only offers it. */
export function resumeNewWard(): void {
  if (!readNewWardDraft()) return
  const resume = (): void => turnToScreen('new ward')
  if (unlessRefused(() => sessionStorage.getItem(SHOWN) !== null)) resume()
  else if (!useNotice.getState().notice) tell('A new ward is not finished yet.', { label: 'Finish it', run: resume })
}

/** A browser that forbids storage throws at the very mention of it. */
function unlessRefused<Result>(act: () => Result): Result | undefined {
  try {
    return act()
  } catch {
    return undefined
  }
}
