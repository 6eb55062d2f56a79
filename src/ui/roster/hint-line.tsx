import { msg, t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import type { Drag } from '../../editor/drag'
import { say } from '../../messages/translator'
import { isWithin } from '../../ward/calendar'
import { rotationsIn } from '../../ward/rotations'
import type { Nurse, Ward } from '../../ward/schema'
import { useTouch } from '../access/use-touch'
import { useDocument, useDrag, useSelection, useTools } from '../editor-context'
import { dropSentences } from './drop-words'

const HINTS = {
  shifts: msg`Type a letter to enter a shift or approved leave. Drag a shift to another nurse, or pick it up with Space.`,
  requests: msg`Entering requests: type a letter, or press Off for a day off. The shifts stay as they are.`,
}

const FINGER_HINTS = {
  shifts: msg`Tap a cell, then a shift above. Hold to drag or select. Tap again for its menu.`,
  requests: msg`Entering requests: tap a cell, then a shift above, or Off for a day off.`,
}

/** The legend, and what the planner can do just now. */
export const HintLine = memo(function HintLine(): ReactElement {
  const mode = useTools((tools) => tools.mode)
  const hints = useTouch() ? FINGER_HINTS : HINTS
  const { drag } = useDrag()
  const nurses = useDocument(({ ward }) => ward.nurses)
  const hasRotations = useDocument(({ ward }) => rotationsIn(ward).length > 0)
  const hasTimes = useDocument(({ ward }) => hasDetail(ward, 'times'))
  const hasNotes = useDocument(({ ward }) => hasDetail(ward, 'note'))
  const order = useSelection(({ layout }) => layout.nurses)
  const caption = useSelection(({ ringed }) => (ringed?.caption ? say(ringed.caption) : undefined))
  const over = drag && nurses.find(({ id }) => id === order[drag.over])
  return (
    <div className="hint-line">
      <ul aria-label={t`Legend`}>
        <li>
          <i className="lock" /> {t`locked`}
        </li>
        <li>
          <i className="request open" /> {t`requested`}
        </li>
        <li>
          <i className="request granted" /> {t`granted`}
        </li>
        <li>
          <i className="request refused" /> {t`refused`}
        </li>
        {hasRotations && (
          <li>
            <i className="departure" /> {t`departs from rotation`}
          </li>
        )}
        {hasTimes && (
          <li>
            <i className="real-times" /> {t`times worked`}
          </li>
        )}
        {hasNotes && (
          <li>
            <i className="noted" /> {t`note`}
          </li>
        )}
        <li data-mark="must">{t`must rule broken`}</li>
        <li data-mark="prefer">{t`preference missed`}</li>
      </ul>
      {!drag && <p className={caption && 'drop-hint'}>{caption ?? say(hints[mode])}</p>}
      <p className="drop-hint" aria-live="assertive" aria-atomic>
        {drag && dragWords(drag, over)}
      </p>
    </div>
  )
})

/** The dates that have a detail, by row of cells. An edit leaves the other rows the same, so they are not read again. */
const detailed = new WeakMap<object, readonly string[]>()

function hasDetail({ cells, period }: Ward, detail: 'times' | 'note'): boolean {
  return Object.values(cells).some((row) => {
    const dates = detailed.get(row) ?? Object.keys(row).filter((date) => row[date].times ?? row[date].note)
    detailed.set(row, dates)
    return dates.some((date) => row[date][detail] && isWithin(period, date))
  })
}

function dragWords({ drops }: Drag, over?: Nurse): string {
  const drop = over && drops.get(over.id)
  return drop ? dropSentences(over.name, drop) : t`Move up or down to a nurse, and drop. Esc puts it back.`
}
