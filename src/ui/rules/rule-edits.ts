// What the planner can do to the ward's rules. Each is one step of undo, and applies from the date that the screen gives.
import { msg, t } from '@lingui/core/macro'
import { changeDate } from '../../editor/change-date'
import type { Editor } from '../../editor/editor'
import { say } from '../../messages/translator'
import { carriesFromOf, isCarried } from '../../rules/carrying'
import type { NewRule } from '../../rules/rule'
import { addRuleFrom, changeRuleFrom, editRuleHistory } from '../../rules/rule-history'
import { ruleFault } from '../../validation/ward-fault'
import { resuming } from '../../ward/history-edits'
import { isSameData } from '../../ward/same-data'
import { LIMITS, type Rule } from '../../ward/schema'
import { figure } from '../figures'
import { deletionOf } from '../versions/deletion'

/** Changes the rule with this id, or else adds it. */
export function saveRule(
  editor: Editor,
  draft: NewRule,
  id?: string,
): { readonly id: string } | { readonly fault: string } {
  const { ward, isFollowing } = editor.document.state
  const before = ward.rules.find((rule) => rule.id === id)
  if (!before && ward.rules.length >= LIMITS.rules)
    return { fault: t`A ward holds at most ${{ most: figure(LIMITS.rules) }} rules.` }
  if (isFollowing) return { fault: t`The rule was not saved, because this ward is being edited in another tab.` }
  const fault = ruleFault(ward, draft)
  if (fault) return { fault: say(fault) }
  if (before && isSameData(before, { ...draft, label: draft.label || undefined })) return { id: before.id }

  const { from } = editor.extension(changeDate).state
  let saved = before?.id ?? ''
  const isMade = before
    ? editor.document.edit(msg`the change to a rule`, (next) => changeRuleFrom(next, before.id, draft, from))
    : editor.document.edit(msg`adding a rule`, (next) => void (saved = addRuleFrom(next, draft, from)))
  if (isMade && isCarried(draft) && carriesFromOf(ward, draft, before) !== before?.carriesFrom)
    editor.notices.tell(msg`Earlier periods were not planned under this limit, so they carry nothing over.`)
  return isMade ? { id: saved } : { fault: t`The rule was not saved, because it would make the ward too large.` }
}

export function switchRule(editor: Editor, rule: Rule, isOn: boolean): void {
  const { from } = editor.extension(changeDate).state
  editor.document.edit(isOn ? msg`switching a rule on` : msg`switching a rule off`, (ward) =>
    changeRuleFrom(ward, rule.id, { ...rule, off: isOn ? undefined : true }, from),
  )
}

export function deleteRule(editor: Editor, rule: Rule): void {
  const { edit, lastDay } = deletionOf(editor, editor.document.ward.rules, rule)
  editor.document.edit(msg`deleting a rule`, (ward) => editRuleHistory(ward, rule.id, edit))
  editor.notices.tell(
    lastDay
      ? msg`The rule ends on ${lastDay}. Earlier days keep it. You can undo this.`
      : msg`The rule is deleted. You can undo this.`,
  )
}

export function resumeRule(editor: Editor, id: string): void {
  const { from } = editor.extension(changeDate).state
  editor.document.edit(msg`bringing a rule back`, (ward) => editRuleHistory(ward, id, resuming(from)))
}
