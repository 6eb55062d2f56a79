// What a letter does when she enters it, and which parts of the screen are open.
import { create } from 'zustand'
import type { REQUEST_WEIGHTS } from '../ward/cells'
import type { Request } from '../ward/schema'

type Mode = 'shifts' | 'requests'
type Strength = keyof typeof REQUEST_WEIGHTS

export interface Tools {
  readonly mode: Mode
  readonly wants: Request['wants']
  readonly strength: Strength
  readonly helpOpen: boolean
  readonly backupsOpen?: boolean
}

export const useTools = create<Tools>(() => ({ mode: 'shifts', wants: 'this', strength: 'wish', helpOpen: false }))
