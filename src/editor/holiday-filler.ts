// Fills in the region's holidays for each year that the planner comes near.
import { msg } from '@lingui/core/macro'
import { missingYears } from '../ward/holidays/years'
import type { EditingParts } from './hand-edit'

export class HolidayFiller {
  /** The ward that the planner has been warned about, so that not each edit repeats it. */
  private warnedOf: string | null = null

  constructor(private readonly parts: EditingParts) {
    parts.document.subscribe(() => void this.fill())
  }

  /** `also` are years that a screen shows. */
  async fill(also?: readonly number[]): Promise<void> {
    const { document, notices } = this.parts
    const { key, ward, isFollowing } = document.state
    if (isFollowing || missingYears(ward, also).length === 0) return
    const edits = await import('../ward/holidays/region-edits').catch(() => undefined)
    const region = document.ward.holidayRegion
    if (document.state.key !== key || !region) return
    if (edits?.isKnown(region)) return document.amend((draft) => edits.fillYears(draft, also))
    if (this.warnedOf === key) return
    this.warnedOf = key
    notices.warn(
      edits
        ? msg`The public holidays of “${{ place: region.name }}” are not known, so none were added. Choose the country again under Shifts and cover.`
        : msg`The public holidays could not be loaded, so a year still lacks them. Nothing was lost. Check the connection, and reload the page.`,
    )
  }
}
