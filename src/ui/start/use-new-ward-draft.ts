import { useState } from 'react'
import { readNewWardDraft, storeNewWardDraft, type NewWardDraft } from '../../editor/persistence/new-ward-draft'
import { monthFrom } from '../../ward/periods'
import { systemTimeZone } from '../../ward/system-zone'
import { useEditor } from '../editor-context'
import { useUnsavedInput } from '../forms/use-unsaved-input'

interface Drafting {
  readonly draft: NewWardDraft
  /** Some answer is the planner's own. */
  readonly isBegun: boolean
  readonly change: (answers: Partial<NewWardDraft>) => void
}

const USUAL_HOURS = 36

export function useNewWardDraft(): Drafting {
  const editor = useEditor()
  const [begun, setBegun] = useState(() => readNewWardDraft(editor))
  const [blank] = useState(blankDraft)
  const [isStored, setStored] = useState(true)
  const draft = begun ?? blank
  useUnsavedInput(!isStored)

  function change(answers: Partial<NewWardDraft>): void {
    const changed = { ...draft, ...answers }
    setBegun(changed)
    setStored(storeNewWardDraft(editor, changed))
  }

  return { draft, isBegun: begun !== undefined, change }
}

function blankDraft(): NewWardDraft {
  const today = new Date()
  const start = new Date(Date.UTC(today.getFullYear(), today.getMonth() + 1)).toISOString().slice(0, 10)
  return {
    name: '',
    template: 'threeShifts',
    pasted: '',
    hoursPerWeek: USUAL_HOURS,
    cut: { period: monthFrom(start), monthly: true },
    timeZone: systemTimeZone(),
  }
}
