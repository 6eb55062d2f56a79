// The tabs of a ward, in order. Each screen is a <main>, and all but the roster are loaded when first shown.
import { msg } from '@lingui/core/macro'
import type { ComponentType } from 'react'
import type { Screen } from '../../editor/screens'
import type { Text } from '../../messages/message'
import { RosterScreen } from '../roster/roster-screen'
import { lazily } from './lazily'

export const TABS = [
  ['roster', msg`Roster`],
  ['nurses', msg`Nurses`],
  ['shifts', msg`Shifts and cover`],
  ['rules', msg`Rules`],
  ['rotations', msg`Rotations`],
  ['fairness', msg`Fairness`],
  ['hours', msg`Hours`],
] as const satisfies readonly (readonly [Screen, Text])[]

export const loadHours = async (): Promise<ComponentType> => (await import('../hours/hours-screen')).HoursScreen

export const SCREENS: Record<Screen, ComponentType> = {
  start: lazily(async () => (await import('../start/start-screen')).StartScreen),
  'new-ward': lazily(async () => (await import('../start/new-ward-screen')).NewWardScreen),

  roster: RosterScreen,
  nurses: lazily(async () => (await import('../nurses/nurses-screen')).NursesScreen),
  shifts: lazily(async () => (await import('../shifts/shifts-screen')).ShiftsScreen),
  rules: lazily(async () => (await import('../rules/rules-screen')).RulesScreen),
  rotations: lazily(async () => (await import('../rotations/rotations-screen')).RotationsScreen),
  fairness: lazily(async () => (await import('../fairness/fairness-screen')).FairnessScreen),
  hours: lazily(loadHours),
  leave: lazily(async () => (await import('../leave/leave-screen')).LeaveScreen),
}
