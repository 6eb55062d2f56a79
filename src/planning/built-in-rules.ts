import { msg } from '@lingui/core/macro'
import type { Message } from '../messages/message'

/** The ids that limits from no rule give in place of a rule's. Programs read the kinds, so those never change. */
export const BUILT_IN: ReadonlyMap<string, { readonly kind: string; readonly name: Message }> = new Map([
  ['@requests', { kind: 'request', name: msg`Requests` }],
  ['@cannot-work', { kind: 'cannot-work', name: msg`Shifts a nurse cannot work` }],
  ['@two-cells', { kind: 'two-cells', name: msg`Shifts that take two cells` }],
  ['@rotation', { kind: 'rotation', name: msg`Rotations` }],
  ['@fixed', { kind: 'fixed', name: msg`Fixed cells` }],
])
