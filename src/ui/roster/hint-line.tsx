import { memo, type ReactElement } from 'react'
import type { Drag } from '../../editor/drag'
import { say } from '../../messages/translator'
import type { Nurse } from '../../ward/schema'
import { useTouch } from '../access/use-touch'
import { useDocument, useDrag, useSelection, useTools } from '../editor-context'
import { dropSentences } from './drop-words'

const HINTS = {
  shifts: 'Type a letter to enter a shift or approved leave. Drag a shift to another nurse, or pick it up with Space.',
  requests: 'Entering requests: type a letter, or press Off for a day off. The shifts stay as they are.',
}

const FINGER_HINTS = {
  shifts: 'Tap a cell, then a shift above. Hold to drag or select. Tap again for its menu.',
  requests: 'Entering requests: tap a cell, then a shift above, or Off for a day off.',
}

/** The legend, and what she can do just now. */
export const HintLine = memo(function HintLine(): ReactElement {
  const mode = useTools((tools) => tools.mode)
  const hints = useTouch() ? FINGER_HINTS : HINTS
  const { drag } = useDrag()
  const nurses = useDocument(({ ward }) => ward.nurses)
  const hasRotations = useDocument(({ ward }) => ward.rotations !== undefined)
  const order = useSelection(({ layout }) => layout.nurses)
  const caption = useSelection(({ ringed }) => (ringed?.caption ? say(ringed.caption) : undefined))
  return (
    <div className="hint-line">
      <ul aria-label="Legend">
        <li>
          <i className="lock" /> locked
        </li>
        <li>
          <i className="request open" /> requested
        </li>
        <li>
          <i className="request granted" /> granted
        </li>
        <li>
          <i className="request refused" /> refused
        </li>
        {hasRotations && (
          <li>
            <i className="departure" /> departs from rotation
          </li>
        )}
        <li data-mark="must">must rule broken</li>
        <li data-mark="prefer">preference missed</li>
      </ul>
      {!drag && <p className={caption && 'drop-hint'}>{caption ?? hints[mode]}</p>}
      <p className="drop-hint" aria-live="assertive" aria-atomic>
        {drag &&
          dragWords(
            drag,
            nurses.find(({ id }) => id === order[drag.over]),
          )}
      </p>
    </div>
  )
})

function dragWords({ drops }: Drag, over?: Nurse): string {
  const drop = over && drops.get(over.id)
  return drop ? dropSentences(over.name, drop) : 'Move up or down to a nurse, and drop. Esc puts it back.'
}
