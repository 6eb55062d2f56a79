import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { staffIn } from '../../ward/on-date'
import { useDocument, useEditor } from '../editor-context'

/** Stands in for the grid of a ward that has no nurses or no shifts. */
export function FirstSteps(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const { shifts, rules } = ward
  const steps = [
    ['nurses', t`Add the nurses`, t`Type their names, or paste a list.`, staffIn(ward).length > 0],
    ['shifts', t`Add the shifts`, t`Give their times, and how many nurses each needs.`, shifts.length > 0],
    ['rules', t`Add the rules`, t`Say what must hold, and what you prefer.`, rules.length > 0],
  ] as const
  return (
    <main className="first-steps card">
      <h2>{t`A roster needs nurses and shifts`}</h2>
      {steps
        .filter((step) => !step[3])
        .map(([screen, title, words]) => (
          <p key={screen}>
            <button type="button" className="button" onClick={() => editor.screens.show(screen)}>
              {title}
            </button>
            {words}
          </p>
        ))}
      <p className="soft">{t`Then come back here, and press Solve.`}</p>
    </main>
  )
}
