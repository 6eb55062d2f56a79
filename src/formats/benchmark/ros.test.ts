import { expect, test } from 'vitest'
import { reportOn } from '../../planning/report'
import { fixture, openRoster, openWard, refusalOf } from '../../testing/files'

const TEXT = fixture('small.ros')

test('scores a roster', async () => {
  const ward = await openWard(TEXT)
  const report = reportOn(ward, { roster: await openRoster(fixture('small.roster'), ward) })
  expect(report.hard).toBe(0)
  // Over 2 shifts, squared: A has 3 too many, B and C 1. B's request costs 3 more.
  expect(report.nurses.map(({ penalty }) => penalty)).toEqual([90, 13, 10])
  expect(report.coverPenalty).toBe(50) // no senior on Friday night
})

test('becomes an ordinary ward', async () => {
  const ward = await openWard(TEXT)
  expect(ward).toMatchObject({ name: 'Small ward', timeZone: 'UTC', groups: [{ name: 'Senior' }] })
  expect(ward.shifts).toMatchObject([
    { code: 'E', name: 'Early', minutes: 480 },
    { code: 'L', letter: 'N', night: true, minutes: 600, times: { start: '22:00', end: '08:00' } },
    { code: 'O', byHand: true },
  ])
  expect(ward.nurses[0]).toEqual({ id: 'A', name: 'Zoë', groups: [], cannotWork: ['L'] })
  expect(ward.rules).toMatchObject([{ kind: 'rest-hours' }, { kind: 'pattern', label: 'Few shifts' }])
  expect(ward.cells.A).toEqual({ '2027-02-06': { code: '', locked: true } })
})

test.each([
  ['a namespace prefix', TEXT.replaceAll(/<(\/?)(?=[A-Z])/g, '<$1a:').replace(' ID=', ' xmlns:a="urn:a" ID=')],
  ['CoverReq', TEXT.replaceAll(/DayOfWeekCover|DateSpecificCover/g, 'CoverReq')],
  ['a character reference', TEXT.replace('ë', '&#235;')],
  ['CDATA and comments', TEXT.replace('Early', '<![CDATA[Early]]><!-- note -->')],
  ['empty sections', TEXT.replace('<Skills>', '<Rules/><EmployeePairings></EmployeePairings><Skills>')],
  ['a blank line first', `\n${TEXT}`],
])('reads the same with %s', async (_, text) => {
  expect(await openWard(text)).toEqual(await openWard(TEXT))
})

test('with no list of skills, a skill exists by being named', async () => {
  const text = TEXT.replace(/<Skills>.*?<\/Skills>/s, '')
  const [ward, listed] = [await openWard(text), await openWard(TEXT)]
  expect(ward).toEqual({ ...listed, groups: [{ id: 'skill-S', name: 'S' }] })
  const unheld = await openWard(text.replace('<Skills><Skill>S</Skill></Skills>', ''))
  expect(unheld.groups).toEqual(ward.groups)
})

/** What B's row costs under a contract with just this in it. */
async function costOf(contract: string, row: string) {
  const text = TEXT.replace(/<MinRestTime>.*?<\/Patterns>/s, contract).replace('weight="3"', 'weight="0"')
  const idle = Array.from({ length: 7 }, () => '')
  const B = row.split('').map((code) => (code === '-' ? '' : code))
  const own = reportOn(await openWard(text), { roster: { A: idle, B, C: idle } }).violations.filter(
    ({ nurse }) => nurse === 'B',
  )
  return own.some(({ hard }) => hard) ? 'must' : own.reduce((sum, { cost }) => sum + cost, 0)
}

const bound = (side: string, count: number, weight: number) =>
  `<${side}><Count>${count}</Count><Weight>${weight}</Weight></${side}>`
const match = (inside: string) => `<Patterns><Match>${inside}</Match></Patterns>`
const never = (pattern: string, region = '') => match(`${bound('Max', 0, 1)}${region}<Pattern>${pattern}</Pattern>`)
const workload = (inside: string) => `<Workload><TimeUnits>${inside}</TimeUnits></Workload>`
const WORKS = '<Shift>$</Shift>'

test.each([
  [never(`${WORKS}<Shift>*</Shift>`), 'E-E---E', 2], // the last day has no day after it
  [never('<NotShift>E</NotShift><NotGroup>Ward</NotGroup>'), 'EL--EEE', 2],
  [never(WORKS, '<RegionStartDate>2027-02-03</RegionStartDate><RegionEnd>4</RegionEnd>'), 'EEEEEEE', 3],
  [never(WORKS, '<RegionStart>9</RegionStart>'), 'EEEEEEE', 0],
  [never(`<StartDay>saturday</StartDay>${WORKS}`), 'EEEEEEE', 1],
  [never(`<Starts><Day>0</Day><DayOfWeek>Monday</DayOfWeek><Date>2027-02-07</Date></Starts>${WORKS}`), 'EEEEEEE', 2],
  [never(`<StartExcludes><Day>0</Day></StartExcludes>${WORKS}`), 'EEEEEEE', 6],
  [match(`${bound('Min', 3, 5)}${bound('Max', 4, 7)}<Pattern>${WORKS}</Pattern>`), 'E------', 10],
  [match(`${bound('Min', 3, 5)}${bound('Max', 4, 7)}<Pattern>${WORKS}</Pattern>`), 'EEEEE--', 7],
  [match(`<Max><Count>0</Count></Max><Pattern>${WORKS}</Pattern>`), 'E------', 'must'],
  [workload(bound('Max', 1000, 2)), 'E-L----', 160], // 480 + 600 minutes
  [workload(`${bound('Max', 0, 1)}<RegionStart>1</RegionStart>`), 'E-L----', 600],
  [workload('<Max><Count>1080</Count></Max>'), 'E-L----', 0],
  [workload('<Max><Count>1079</Count></Max>'), 'E-L----', 'must'],
  ['<MaxSeq value="2" shift="$" weight="10"/>', 'EEEE---', 20],
  ['<MaxSeq value="2" shift="$" weight="10" function="Constant"/>', 'EEEE---', 10],
  ['<MaxSeq value="0" shift="L"/>', '---L---', 'must'],
  ['<MinSeq value="3" shift="E,L" weight="10"/>', 'E-E-EL-', 30], // 2 short and 1 short; the first touches the end
  ['<MinSeq value="3" shift="$" weight="10" function="Quadratic"/>', '--E----', 40],
  ['<MinSeq value="2" shift="-"/>', '-EEE-EE', 'must'],
  ['<MaxTot value="1" shift="E" weight="10" function="Quadratic"/>', 'EEE----', 40],
  ['<MinTot value="2" shift="E" weight="10" start="2" end="2027-02-04"/>', 'EEE-EEE', 10],
  ['<MaxTot value="1" weight="10"/>', 'EL-E---', 20], // with no shift named, any counts
  ['<MinTot value="3" weight="10"/>', 'EL-----', 10],
  ['<MaxSeq value="2" weight="10"/>', 'EEL----', 10],
  ['<MinSeq value="3" weight="10"/>', '--EL---', 10],
  ['<MinRestTime>840</MinRestTime>', 'LL-----', 0], // 08:00 to 22:00
  ['<MinRestTime>841</MinRestTime>', 'LL-----', 'must'],
])('under %s, %s costs %s', async (contract, row, cost) => {
  expect(await costOf(contract, row)).toBe(cost)
})

test('a dated line of cover replaces only the weekday line for the same shift and skill', async () => {
  const dated = (cover: string) =>
    TEXT.replace('<DateSpecificCover>', `<CoverReq><Day>0</Day><Cover>${cover}</Cover></CoverReq><DateSpecificCover>`)
  const coverPenalty = async (text: string) => reportOn(await openWard(text)).coverPenalty
  expect(await coverPenalty(dated('<Shift>E</Shift><Preferred>2</Preferred>'))).toBe(200 + 50)
  expect(await coverPenalty(dated('<Skill>S</Skill><Shift>E</Shift><Preferred>2</Preferred>'))).toBe(200 + 100 + 50)
})

test('with no weight anywhere, a least is a must and a preferred number costs nothing', async () => {
  const text = TEXT.replace(/<CoverWeights>.*<\/CoverWeights>/, '').replace(' weight="50"', '')
  expect(reportOn(await openWard(text)).score).toEqual({ broken: 0, unfilled: 1, penalty: 3 }) // only B's request
})

test.each([
  ['<Shift>E</Shift><Pre', '<Shift>X</Shift><Pre', 'Line 34: The ward has no shift “X”.'],
  ['<Skill>S</Skill></Skills>', '<Skill>X</Skill></Skills>', 'Line 30: The ward has no skill “X”.'],
  ['<EmployeeID>B', '<EmployeeID>Q', 'Line 42: The ward has no nurse “Q”.'],
  ['<ContractID>Days', '<ContractID>Nights', 'Line 29: The ward has no contract “Nights”.'],
  ['<Count>2', '<Count>two', 'Line 21: <Count> is “two”, but should be a number'],
  ['2027-02-07', '07/02/2027', 'Line 4: <EndDate> is “07/02/2027”, but should be a date written as YYYY-MM-DD.'],
  ['2027-02-07', '2027-01-07', 'before it starts'],
  ['2027-02-06', '2027-01-31', 'should be within the period'],
  [
    '<MinRestTime>',
    '<MaxNumAssignments>9</MaxNumAssignments><MinRestTime>',
    '<MaxNumAssignments> belongs to format 2.4',
  ],
  ['<MinRestTime>', '<DailyRest>600</DailyRest><MinRestTime>', 'Line 18: <Contract> holds <DailyRest>.'],
  ['<Skills>', '<EmployeePairings><Pair/></EmployeePairings><Skills>', '<EmployeePairings> holds <Pair>.'],
  ['<MinRestTime>', '<MinRestTime weight="5">', '<MinRestTime> has the attribute “weight”.'],
  ['<Label>Few', '<Var>x</Var><Label>Few', '<Max> holds <Var>.'],
  ['Quadratic', 'Constraint', '“function” of <Weight> is “Constraint”'],
  ['weight="50"', 'weight="50" function="Quadratic"', 'cover is charged by the head'],
  ['<Count>2</Count>', '<Count>2</Count><Count>3</Count>', '<Max> has <Count> twice'],
  ['Employee ID="C"', 'Employee ID="B"', 'There is already a nurse “B”.'],
  ['Employee ID="C"', 'Employee ID="constructor"', 'should be an id'],
  ['</Match>', '</Mach>', 'Line 23: The file’s XML is damaged.'],
])('with %s changed to %s it is refused', async (from, to, sentence) => {
  expect(await refusalOf(TEXT.replace(from, to))).toContain(sentence)
})

test('a cut anywhere is noticed', async () => {
  for (let kept = 10; kept < TEXT.trimEnd().length; kept += 7) {
    expect(await refusalOf(TEXT.slice(0, kept)), `after ${kept} characters`).toContain('cut short')
  }
})
