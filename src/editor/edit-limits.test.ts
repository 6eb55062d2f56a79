import { expect, test } from 'vitest'
import { demo } from '../samples/demo'
import { noticeOf, testEditor } from '../testing/editor'
import { LIMITS } from '../ward/schema'
import type { Recipe } from './history'

test.each<[string, Recipe]>([
  ['5,001 characters', (ward) => void (ward.nurses[0].name = 'x'.repeat(LIMITS.text + 1))],
  [
    '2,000 groups',
    (ward) => void (ward.groups = Array.from({ length: 2001 }, (_, at) => ({ id: `g${at}`, name: '' }))),
  ],
  ['years 1900 to 2199', (ward) => void (ward.period = { start: '2200-01-01', end: '2200-01-31' })],
  ['the most is 100000', (ward) => void (ward.rules[0].fields.margin = 1e9)],
  [
    'too large to plan',
    (ward) => {
      const fields = { range: { most: 1 }, of: ['@work'], span: { days: 400 }, charge: 'each' }
      for (let at = 0; at < 100; at++) ward.rules.push({ id: `x${at}`, kind: 'count', weight: 1, fields })
    },
  ],
])('an edit past a limit is not made, and the planner is told: %s', async (words, recipe) => {
  const ward = demo()
  const editor = testEditor(ward)
  editor.document.edit('the change', recipe)
  editor.notices.tell('Done.')
  await Promise.resolve()
  expect(editor.document.state.ward).toBe(ward)
  expect(noticeOf(editor)).toContain(words)
})
