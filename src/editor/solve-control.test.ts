import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { reportOn } from '../planning/report'
import type { Improvement, Outcome, Revision } from '../solving/protocol'
import { on, rowOf, weekOf } from '../testing/editing'
import { noticeOf, testEditor } from '../testing/editor'
import { readRoster } from '../ward/cells'
import { enterCodes } from '../ward/edits'
import type { BrowserSolver } from '../workers/solver-browser'
import { COMMANDS } from './commands'
import type { Editor } from './editor'

let editor: Editor

interface Run {
  readonly from: Revision
  readonly send: (found: Improvement) => void
  readonly end: (outcome: Outcome) => void
  readonly die: (error: Error) => void
}

const worker = {
  runs: [] as Run[],
  prepare: vi.fn(),
  update: vi.fn(),
  stop: vi.fn(),
  dispose: vi.fn(),
  isDead: () => false,
}

const startSolver = (): BrowserSolver => ({
  ...worker,
  solve: (from, _, found) =>
    new Promise<Outcome>((end, die) => worker.runs.push({ from, send: (one) => void found(one), end, die })),
})

// With the clock stopped, a roster is taken in one slice however busy the machine is.
beforeAll(() => void vi.useFakeTimers({ toFake: ['performance'] }))
afterAll(() => void vi.useRealTimers())

const now = () => editor.document.state
const lastRun = () => worker.runs[worker.runs.length - 1]
const settle = () => new Promise((resolve) => setTimeout(resolve))
const typeLate = () => editor.document.edit('the entry', (draft) => enterCodes(draft, [{ ...on('bea', 0), code: 'L' }]))

function send(row: string, revision = now().revision) {
  const roster = { ...readRoster(now().ward), ann: readRoster(weekOf(row)).ann }
  lastRun().send({ revision, roster, report: reportOn(now().ward, { roster }), seconds: 0 })
}

async function end(reason: Outcome['reason'], revision = now().revision) {
  lastRun().end({ reason, revision, bound: null, seconds: 0, moves: 0 })
  await settle()
}

beforeEach(() => {
  editor = testEditor(weekOf(), { workers: { startSolver, advice: { ask: () => () => {} } } })
  vi.clearAllMocks()
  worker.runs.length = 0
  void editor.solver.solve()
})

afterEach(async () => {
  editor.solver.stop()
  await end('stopped')
})

test('an edit reaches the solver, and a roster from before it is never applied', () => {
  const { revision } = now()
  typeLate()
  expect(worker.update).toHaveBeenCalledWith({ ward: now().ward, revision: revision + 1 })
  send('EE-----', revision)
  expect(rowOf(now().ward, 'ann')).toBe('-------')
})

test('undo takes back a stretch of solving in one step, and stops the solver', () => {
  send('E------')
  send('EE-----')
  COMMANDS.undo.run(editor)
  expect(rowOf(now().ward, 'ann')).toBe('-------')
  expect(worker.stop).toHaveBeenCalled()
})

test('undo takes back an edit made during a solve with the answer to it, and the solver goes on', () => {
  const rows = () => ['ann', 'bea'].map((nurse) => rowOf(now().ward, nurse))
  send('E------')
  typeLate()
  send('EE-----')
  send('EEE----')
  COMMANDS.undo.run(editor)
  expect(rows()).toEqual(['E------', '-------'])
  expect(worker.stop).not.toHaveBeenCalled()
  COMMANDS.redo.run(editor)
  expect(rows()).toEqual(['EEE----', 'L------'])
  COMMANDS.undo.run(editor)
  send('-L-----')
  COMMANDS.undo.run(editor)
  expect([rows(), now().past]).toEqual([['-------', '-------'], []])
})

test('a solve that ends before an edit begins again, even if it ended while the grid held still', async () => {
  const release = editor.solver.holdStill()
  send('E------')
  await end('proven')
  expect(rowOf(now().ward, 'ann')).toBe('-------')
  typeLate()
  release()
  await settle()
  expect(worker.runs.map(({ from }) => rowOf(from.ward, 'bea'))).toEqual(['-------', 'L------'])
  expect(editor.solver.state).toMatchObject({ running: true, outcome: undefined })
})

test('what came while the grid held still is applied afterwards', () => {
  const release = editor.solver.holdStill()
  send('E------')
  send('EE-----')
  release()
  expect(rowOf(now().ward, 'ann')).toBe('EE-----')
})

test('an edit withdraws a proof', async () => {
  await end('proven')
  expect(editor.solver.state.outcome?.reason).toBe('proven')
  typeLate()
  expect(editor.solver.state.outcome).toBeUndefined()
})

test('opening another ward ends the solve, and takes nothing from it', async () => {
  const { revision } = now()
  editor.document.open('another', weekOf())
  send('E------', revision)
  await end('stopped', revision)
  expect([rowOf(now().ward, 'ann'), editor.solver.state.running]).toEqual(['-------', false])
})

async function die() {
  lastRun().die(new Error('out of memory'))
  await settle()
}

test('after a death the solve goes on from the roster on screen, within the same step of undo', async () => {
  send('E------')
  await die()
  expect([rowOf(lastRun().from.ward, 'ann'), editor.solver.state.running]).toEqual(['E------', true])
  send('EE-----')
  expect(now().past).toHaveLength(1)
})

test('a worker that keeps dying is told in words, and the roster is kept', async () => {
  vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  send('E------')
  for (let deaths = 0; deaths < 4; deaths++) await die()
  expect(noticeOf(editor)).toMatch(/^Solving stopped unexpectedly/)
  expect([rowOf(now().ward, 'ann'), editor.solver.state.running, worker.runs.length]).toEqual(['E------', false, 4])
})

test('a worker that dies after Stop is not restarted', async () => {
  editor.solver.stop()
  await die()
  expect([editor.solver.state.running, worker.runs.length]).toEqual([false, 1])
})
