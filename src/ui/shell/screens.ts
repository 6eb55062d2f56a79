// The tabs of a ward, in order. Each screen is a <main>, and all but the roster are loaded when first shown.
import { lazy, type ComponentType } from 'react'
import type { Screen } from '../../editor/screens'
import { RosterScreen } from '../roster/roster-screen'

export const TABS = [
  ['roster', 'Roster'],
  ['nurses', 'Nurses'],
  ['shifts', 'Shifts and cover'],
  ['rules', 'Rules'],
  ['rotations', 'Rotations'],
  ['fairness', 'Fairness'],
] as const satisfies readonly (readonly [Screen, string])[]

export const SCREENS: Record<Screen, ComponentType> = {
  start: lazily(async () => (await import('../start/start-screen')).StartScreen),
  'new-ward': lazily(async () => (await import('../start/new-ward-screen')).NewWardScreen),

  roster: RosterScreen,
  nurses: lazily(async () => (await import('../nurses/nurses-screen')).NursesScreen),
  shifts: lazily(async () => (await import('../shifts/shifts-screen')).ShiftsScreen),
  rules: lazily(async () => (await import('../rules/rules-screen')).RulesScreen),
  rotations: lazily(async () => (await import('../rotations/rotations-screen')).RotationsScreen),
  fairness: lazily(async () => (await import('../fairness/fairness-screen')).FairnessScreen),
}

function lazily(load: () => Promise<ComponentType>): ComponentType {
  return lazy(async () => ({ default: await load() }))
}
