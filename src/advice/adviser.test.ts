import { expect, test } from 'vitest'
import { wardWith } from '../testing/one-nurse'
import type { Ward } from '../ward/schema'
import { createAdviser } from './adviser'

const QUESTIONS = {
  *greeting(ward: Ward, word: string) {
    yield
    return `${word}, ${ward.name}`
  },
  *endless() {
    for (;;) yield
  },
  *faulty() {
    yield
    throw new Error('No good.')
  },
}

const find = async (name: string) => QUESTIONS[name as keyof typeof QUESTIONS]

test('a long question lets others through, and ends when it is cancelled', async () => {
  const adviser = createAdviser(find)
  adviser.open(wardWith([], '-'))
  const endless = adviser.answer(1, 'endless', null)
  expect(await adviser.answer(2, 'greeting', 'Hello')).toBe('Hello, Test')
  adviser.cancel(1)
  expect(await endless).toBeUndefined()
})

test('a question that fails takes no other with it', async () => {
  const adviser = createAdviser(find)
  adviser.open(wardWith([], '-'))
  await expect(adviser.answer(1, 'faulty', null)).rejects.toThrow('No good.')
  adviser.open({ ...wardWith([], '-'), name: 'Next' })
  expect(await adviser.answer(2, 'greeting', 'Hello')).toBe('Hello, Next')
})
