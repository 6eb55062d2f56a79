// Random days of work on a published month that has begun. Each action names the cells that it is aimed at, and the
// checks read only the ward before and after it.
import 'fake-indexeddb/auto'
import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { createAdviceContext } from '../advice/context'
import { dropCosts } from '../advice/drop-costs'
import { applyChanges } from '../advice/fixes/changes'
import { findFixes } from '../advice/fixes/fixes'
import type { ChangeProposal } from '../advice/fixes/proposal-scorer'
import { checkSwap } from '../advice/fixes/swap-check'
import { repairGap } from '../advice/sick-call/repair'
import { findReplacements } from '../advice/sick-call/replacements'
import { acceptSickCall, sickCallOf } from '../advice/sick-call/sickness'
import { whyNot } from '../advice/why-not/why-not'
import { grantWish } from '../advice/why-not/wish'
import { readWard } from '../formats/ward-file'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { finished } from '../slicing/finished'
import { Random } from '../solver/random'
import { Search } from '../solver/search/search'
import { objectiveOf } from '../solving/objective'
import { newKey } from '../storage/records'
import { countingClock } from '../testing/counting-clock'
import { noticeOf, testEditor } from '../testing/editor'
import { filled } from '../testing/filled'
import { pick } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { addDays, datesOf } from '../ward/calendar'
import { withFixedCodes } from '../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { WORK } from '../ward/days'
import { publish } from '../ward/publish-edits'
import { publishedOf } from '../ward/published'
import type { Cell, Ward } from '../ward/schema'
import { pasteText } from './clipboard'
import { COMMANDS } from './commands'
import type { Editor } from './editor'
import { enterInSelection } from './entry'
import { goBackTo, publishRoster } from './publishing'
import { applyRotation } from './rotations'
import { selectedCells } from './selection'
import { openStoredWard } from './wards'

let editor: Editor

/** What an action may do. Cells are named "nurse date". */
interface Licence {
  readonly isByHand?: boolean
  /** It may take an absence, or any request, from these cells. */
  readonly cells?: readonly string[]
  /** It may take wishes from these. */
  readonly wishes?: readonly string[]
  /** It may take back leave that was granted on a wish and is not locked. */
  readonly regrants?: boolean
}

const ward = () => editor.document.state.ward
const today = () => addDays(ward().period.start, 3)
const nameOf = ({ nurse, date }: { nurse: string; date: string }) => `${nurse} ${date}`
const fresh = (of = ward()) => reportOn(structuredClone(of))
const working = () => createAdviceContext(countingClock(0.02))
const seen = new Map<string, number>()
const saw = (what: string) => seen.set(what, (seen.get(what) ?? 0) + 1)

function someCell(random: Random) {
  return { nurse: pick(random, ward().nurses).id, date: pick(random, datesOf(ward().period)) }
}

function selectSome(random: Random, isOne = random.below(4) === 0) {
  const [nurses, dates] = [ward().nurses.map(({ id }) => id), datesOf(ward().period)]
  editor.selection.setLayout({ nurses, dates, earlier: 0, footer: [], figures: [] })
  const place = () => ({ row: random.below(nurses.length), column: random.below(dates.length) })
  const cursor = place()
  editor.selection.select(cursor, isOne ? cursor : place())
}

function onSelection(random: Random, act: () => void): Licence {
  const mode = pick(random, ['shifts', 'shifts', 'requests'] as const)
  editor.tools.setState({ mode, strength: pick(random, ['wish', 'promise'] as const) })
  selectSome(random)
  act()
  const cells = selectedCells(editor.selection.state).map(nameOf)
  return { isByHand: true, cells: cells.length === 1 ? cells : [], wishes: mode === 'requests' ? cells : [] }
}

function accept(what: string, { changes, effect }: ChangeProposal) {
  const before = fresh().score
  editor.document.edit(what, (draft) => applyChanges(draft, changes))
  const after = fresh().score
  expect([after.broken - before.broken, after.unfilled - before.unfilled]).toEqual([effect.broken, effect.unfilled])
  expect(after.penalty - before.penalty).toBeCloseTo(effect.penalty, 4)
  if (changes.length > 0) saw(what)
}

/** The sick days that each state of the ward must hold. */
const sickDays = new WeakMap<Ward, Set<string>>()

const ACTIONS: Record<string, (random: Random, sick: Set<string>) => Licence> = {
  type: (random) => onSelection(random, () => enterInSelection(editor, pick(random, ward().shifts).code)),
  dayOff: (random) => onSelection(random, () => COMMANDS.dayOff.run(editor)),
  clearTwice: (random) => onSelection(random, () => [1, 2].forEach(() => COMMANDS.clear.run(editor))),
  paste: (random) =>
    onSelection(random, () => pasteText(editor, `${ward().shifts[0].code}\t\n-\t${ward().shifts[0].code}\n`)),
  lock: (random) => ({ ...onSelection(random, () => COMMANDS.lock.run(editor)), cells: [], wishes: [] }),
  drag(random) {
    editor.tools.setState({ mode: 'shifts' })
    selectSome(random, true)
    const [[{ nurse, date }], before] = [selectedCells(editor.selection.state), ward()]
    const costs = dropCosts(planOf(before), nurse, [date])
    COMMANDS.pickUp.run(editor)
    COMMANDS.carry.run(editor, pick(random, ['ArrowUp', 'ArrowDown']))
    COMMANDS.drop.run(editor)
    const drop = costs.get(selectedCells(editor.selection.state)[0].nurse)
    if (ward() !== before && drop && 'change' in drop) {
      expect(fresh().score.penalty - fresh(before).score.penalty).toBeCloseTo(drop.change.penalty, 4)
      saw('drag')
    }
    return { isByHand: true }
  },
  solve(random) {
    const freely = random.below(3) === 0
    const search = new Search(1)
    search.start(objectiveOf(ward(), { today: today(), freely }).problem, planOf(ward()).roster)
    for (let step = 0; step < 25 || !search.best; step++) search.step()
    const roster = withFixedCodes(ward(), planOf(ward()).periodIndex.toCodes(search.best), today())
    const found = {
      revision: editor.document.state.revision,
      roster,
      report: reportOn(ward(), { roster }),
      seconds: 0,
    }
    expect(editor.document.takeImprovement(found, editor.document.beginSolve())).toBe(true)
    return { regrants: true }
  },
  sickCall(random, sick) {
    // Most cells hold no shift that is yet to be worked, and so leave nothing to repair.
    const cells = Array.from({ length: 1 + 12 * random.below(2) }, () => someCell(random))
    const { nurse, date } = cells.find((cell) => cell.date >= today() && isWork(ward(), nameOf(cell))) ?? cells[0]
    const dates = { start: date, end: addDays(date, random.below(4)) }
    const before = ward()
    const call = sickCallOf(before, { nurse, dates, from: today() })
    const replacement = finished(findReplacements(before, call, working()))
      .shifts.at(0)
      ?.able.at(0)
    const repair = (random.below(2) === 0 && replacement) || finished(repairGap(before, call, working()))
    editor.document.edit('the sick call', (draft) => acceptSickCall(draft, call))
    expect(sickCallOf(ward(), call).shifts, 'the panel, opened again').toEqual(expect.arrayContaining([...call.shifts]))
    const entered = ward()
    if (repair) accept('repair', repair)
    expectPastKept(entered, ward())
    const { joins = '', leaves = '9' } = before.nurses.find(({ id }) => id === nurse) ?? {}
    // The end of a night that began before the sickness is still worked.
    const isTail = before.shifts.some(({ tail }) => tail && tail === before.cells[nurse]?.[date]?.code)
    const days = datesOf(dates).filter((day) => day >= joins && day <= leaves && !(isTail && day === date))
    for (const day of days) sick.add(nameOf({ nurse, date: day }))
    return { isByHand: true, cells: days.map((day) => `${nurse} ${day}`).filter((cell) => isWork(before, cell)) }
  },
  swap(random) {
    const [one, other] = [someCell(random), someCell(random)]
    const asked = { from: one.nurse, to: other.nurse, dates: [one.date], firstOpenDay: today() }
    const answer = finished(checkSwap(ward(), asked, working()))
    if ('proposal' in answer) accept('swap', answer.proposal)
    return {}
  },
  fix(random) {
    const { violations } = editor.document.state.report
    const question = { violation: pick(random, violations), from: today() }
    const { fixes } = violations.length > 0 ? finished(findFixes(ward(), question, working())) : { fixes: [] }
    if (fixes.length > 0) accept('fix', pick(random, fixes))
    return {}
  },
  whyNot(random) {
    const wish = { ...someCell(random), wants: 'this' as const, days: ['@free'], from: today() }
    const [answer, before] = [finished(whyNot(ward(), wish, working())), fresh().score]
    if (answer.verdict === 'possible') {
      editor.document.edit('the wish', (draft) => grantWish(draft, wish, answer))
      expect(fresh().score.penalty - before.penalty).toBeCloseTo(answer.penaltyChange, 4)
      saw('wish')
    }
    return { regrants: true }
  },
  rotation(random) {
    const { rotations } = ward()
    if (rotations) applyRotation(editor, pick(random, rotations))
    return {}
  },
  clearUnlocked: () => (COMMANDS.startAfresh.run(editor), {}),
  publish: () => (publishRoster(editor), {}),
  goBack(random) {
    const published = publishedOf(ward(), pick(random, ward().published ?? []))
    if (published) goBackTo(editor, published)
    return {}
  },
}

function cellIn({ cells }: Ward, name: string): Cell {
  const [nurse, date] = name.split(' ')
  return cells[nurse]?.[date] ?? {}
}

const shiftIn = (of: Ward, name: string) => of.shifts.find(({ code }) => code === cellIn(of, name).code)
const isWork = (of: Ward, name: string) => shiftIn(of, name)?.worked === true

function cellNames({ nurses, period }: Ward) {
  return nurses.flatMap(({ id }) => datesOf(period).map((date) => `${id} ${date}`))
}

function changedPast(before: Ward, after: Ward) {
  const past = cellNames(before).filter((name) => name.slice(-10) < today())
  return past.filter((name) => (cellIn(before, name).code ?? '') !== (cellIn(after, name).code ?? ''))
}

function expectPastKept(before: Ward, after: Ward) {
  expect(changedPast(before, after), 'past days that changed').toEqual([])
}

function lostEntries(before: Ward, after: Ward, { cells = [], wishes = [], regrants }: Licence) {
  return cellNames(before).filter((name) => {
    const [was, now] = [cellIn(before, name), cellIn(after, name)]
    const isGranted = !was.locked && was.requests?.some(({ days }) => days.includes(was.code ?? ''))
    const lostAbsence = shiftIn(before, name)?.kind === 'absence' && was.code !== now.code && !(regrants && isGranted)
    const gist = (cell: Cell) => (cell.requests ?? []).map(({ wants, days, weight }) => [wants, days, weight].join())
    const lost = gist(was).filter((request) => !gist(now).includes(request))
    const lostRequest = lost.some((request) => request.endsWith('must') || !wishes.includes(name))
    return (lostAbsence || lostRequest) && !cells.includes(name)
  })
}

async function take(name: string, random: Random, key: string) {
  const before = ward()
  const sick = new Set(sickDays.get(before))
  if (name === 'reload') {
    editor.document.close()
    await editor.autosave.saveNow()
    await openStoredWard(editor, { key, name: '' })
    expect(ward()).toEqual(before)
  } else if (name === 'undo') {
    const depth = editor.document.state.past.length
    await take(pick(random, Object.keys(ACTIONS)), random, key)
    while (editor.document.state.past.length > depth) COMMANDS.undo.run(editor)
    expect(ward()).toEqual(before)
  } else {
    const licence = ACTIONS[name](random, sick)
    expect(lostEntries(before, ward(), licence), `entries that ${name} lost`).toEqual([])
    if (!licence.isByHand) expectPastKept(before, ward())
    else if (!['sickCall', 'clearTwice'].includes(name) && changedPast(before, ward()).length > 0) {
      expect(noticeOf(editor)).toContain('changes the record')
    }
    if (name !== 'sickCall') for (const cell of licence.cells ?? []) sick.delete(cell)
  }
  const sickAtWork = [...sick].filter((cell) => isWork(ward(), cell))
  expect(sickAtWork, 'sick days with a shift').toEqual([])
  sickDays.set(ward(), sick)
  expect(editor.document.state.report).toEqual(fresh())
}

/** Everyone who works is needed, so that a sick call leaves a gap. */
function withAllNeeded(solved: Ward): Ward {
  const weekdays = Array.from({ length: 7 }, () => ({}))
  const line = { id: 'all', counts: { shifts: [WORK] }, weekdays, weights: USUAL_COVER_WEIGHTS }
  const [{ heads }] = reportOn({ ...solved, cover: [line] }).cover
  const dates = Object.fromEntries(datesOf(solved.period).map((date, day) => [date, { least: heads[day] }]))
  return { ...solved, cover: [...solved.cover, { ...line, dates }] }
}

test('no entry is lost, no past day changes by itself, the sick do not work, and the panels tell the truth', async () => {
  const names = [...Object.keys(ACTIONS), 'sickCall', 'undo', 'reload']
  const actions = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat()), { maxLength: 25, size: 'max' })
  const holds = fc.asyncProperty(fc.nat(10_000), actions, async (seed, taken) => {
    const [solved, key] = [withAllNeeded(filled(randomWard(seed, { days: 12, musts: 0.15 }), 12)), newKey()]
    const noon = Date.parse(`${addDays(solved.period.start, 3)}T12:00:00Z`)
    editor = testEditor(undefined, { clock: { now: () => noon, elapsed: () => 0 } })
    editor.document.open(key, readWard(produce(solved, (draft) => publish(draft, new Date()))))
    for (const [name, draw] of taken) await take(name, new Random(draw), key)
  })
  await fc.assert(holds, {
    seed: 1,
    numRuns: runs(20),
    endOnFailure: true,
  })
  expect([...seen.keys()].sort()).toEqual(['drag', 'fix', 'repair', 'swap', 'wish'])
})
