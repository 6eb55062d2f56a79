// What the planner can do to the ward's rules. Each is one step of undo.
import { msg, t } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import { say } from '../../messages/translator'
import { carriesFromOf } from '../../rules/carrying'
import type { NewRule } from '../../rules/rule'
import { ruleFault } from '../../validation/ward-fault'
import { randomId } from '../../ward/random-id'
import { LIMITS, type Rule } from '../../ward/schema'
import { figure } from '../figures'

/** Puts the rule in place of the one with this id, or else adds it. */
export function saveRule(
  editor: Editor,
  draft: NewRule,
  id?: string,
): { readonly id: string } | { readonly fault: string } {
  const { ward, isFollowing } = editor.document.state
  const index = ward.rules.findIndex((rule) => rule.id === id)
  if (index < 0 && ward.rules.length >= LIMITS.rules)
    return { fault: t`A ward holds at most ${{ most: figure(LIMITS.rules) }} rules.` }
  if (isFollowing) return { fault: t`The rule was not saved, because this ward is being edited in another tab.` }
  const fault = ruleFault(ward, draft)
  if (fault) return { fault: say(fault) }

  const { kind, label, who, weight, off, fields } = draft
  const before = ward.rules.find((rule) => rule.id === id)
  const carriesFrom = carriesFromOf(ward, draft, before)
  const rule: Rule = {
    id: id ?? randomId('rule'),
    kind,
    ...(label && { label }),
    ...(who && { who }),
    weight,
    ...(off && { off }),
    ...(carriesFrom && { carriesFrom }),
    fields,
  }
  const isMade =
    index < 0
      ? editor.document.edit(msg`adding a rule`, ({ rules }) => void rules.push(rule))
      : editor.document.edit(msg`the change to a rule`, ({ rules }) => void (rules[index] = rule))
  if (isMade && carriesFrom && carriesFrom !== before?.carriesFrom)
    editor.notices.tell(msg`Earlier periods were not planned under this limit, so they carry nothing over.`)
  return isMade ? { id: rule.id } : { fault: t`The rule was not saved, because it would make the ward too large.` }
}

export function switchRule(editor: Editor, id: string, isOn: boolean): void {
  editor.document.edit(isOn ? msg`switching a rule on` : msg`switching a rule off`, ({ rules }) => {
    const rule = rules.find((candidate) => candidate.id === id)
    if (isOn) delete rule?.off
    else if (rule) rule.off = true
  })
}

export function deleteRule(editor: Editor, id: string): void {
  editor.document.edit(msg`deleting a rule`, (ward) => {
    ward.rules = ward.rules.filter((rule) => rule.id !== id)
  })
  editor.notices.tell(msg`The rule is deleted. You can undo this.`)
}
