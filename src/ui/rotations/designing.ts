// A design on its way, or waiting for her answer. It outlasts the screen, but not a change to the ward.
import { create } from 'zustand'
import type { Design, DesignOptions } from '../../advice/rotations/design'
import { useDocument } from '../../editor/document'
import { warn } from '../../editor/notices'
import { ask } from '../../workers/advice-browser'

type Designing =
  { readonly stage: 'none' | 'running' | 'outdated' } | { readonly stage: 'done'; readonly design: Design }

export const useDesigning = create<Designing>(() => ({ stage: 'none' }))

let cancel: (() => void) | undefined
/** Each design has the next seed, so that designing again tries another way. */
let seed = 0

export function startDesign(options: Omit<DesignOptions, 'seed'>): void {
  moveTo({ stage: 'running' })
  const seeded = { ...options, seed: ++seed }
  cancel = ask(useDocument.getState().ward, 'design', seeded, {
    onAnswer: (design) => moveTo({ stage: 'done', design }),
    onFailure: () => {
      dropDesign()
      warn('Designing stopped unexpectedly. Nothing was lost. Press Design to try again.')
    },
  })
}

export function dropDesign(): void {
  moveTo({ stage: 'none' })
}

function moveTo(state: Designing): void {
  cancel?.()
  useDesigning.setState(state, true)
}

useDocument.subscribe(({ key, revision }, before) => {
  if (revision === before.revision) return
  const isLost = key === before.key && ['running', 'done'].includes(useDesigning.getState().stage)
  moveTo({ stage: isLost ? 'outdated' : 'none' })
})
