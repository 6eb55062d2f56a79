// The words in an exported sheet by which it is recognised when it is opened again.
import { msg } from '@lingui/core/macro'
import type { Message, Text } from '../../messages/message'
import { Translator, say } from '../../messages/translator'

export const HEADINGS = {
  notes: msg`Notes`,
  reallyWorked: msg`Really worked`,
  name: msg`Name`,
  roster: msg`Roster`,
  absent: msg`Absent`,
  unnamedWard: msg`Ward`,
  unnamedNurse: msg`Nurse`,
}

export function requestsTitle(title: string): Message {
  return msg`Requests: ${title}`
}

/** As an export has it today, and as one has it that was written in English. */
export function wordingsOf(text: Text): string[] {
  return [say(text), new Translator().say(text)]
}
