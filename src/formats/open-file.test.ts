import { expect, test } from 'vitest'
import { fixture, openRoster, openWard, refusalOf } from '../testing/files'
import { isForSheetReader, openFile } from './open-file'
import { wardFileText } from './ward-file'

const ROS = fixture('small.ros')
const ward = await openWard(ROS)
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${ROS}`)],
  ['UTF-16 with a mark', utf16(`\uFEFF${ROS}`)],
  ['UTF-16 with none', utf16(ROS)],
  ['big-endian UTF-16', utf16(`\uFEFF${ROS}`).swap16()],
  ['a declared code page', Buffer.from(ROS.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['UTF-8 that calls itself UTF-16', Buffer.from(ROS.replace('UTF-8', 'UTF-16'))],
  ['Windows line ends', Buffer.from(ROS.replaceAll('\n', '\r\n'))],
  ['a ward file in UTF-16', utf16(`\uFEFF${wardFileText(ward)}`)],
])('reads %s', async (_, bytes) => {
  expect(await openWard(bytes)).toEqual(ward)
})

test.each([
  ['a ward file', wardFileText(ward).slice(40)],
  ['a ward file', `Here it is:\n${wardFileText(ward)}`],
  ['a benchmark file', `Here it is:\n${ROS}`],
])('%s with a damaged beginning is not taken for a spreadsheet', async (kind, text) => {
  expect(isForSheetReader('mail.txt', Buffer.from(text))).toBe(false)
  await expect(openFile('mail.txt', Buffer.from(text))).rejects.toThrow(`This is ${kind}, but its beginning`)
})

test('goes by the content, and takes from the name only a title', async () => {
  const opened = await openFile('wards/North.xml', Buffer.from(fixture('small.txt')))
  expect(opened).toMatchObject({ kind: 'ward', ward: { name: 'North' } })
})

test.each([
  ['nothing', '', 'The file is empty.'],
  ['blanks', '\uFEFF \r\n', 'The file is empty.'],
  ['a table', 'Name,Mon,Tue\nAnn,E,L\n', 'This is neither a ward nor a roster.'],
  ['an archive', Buffer.from([0x50, 0x4b, 3, 4, 0x14, 0, 0, 0, 0xff]), 'This is not a text file'],
  ['a web page', '<!DOCTYPE html><html><br></html>', 'This is a web page'],
  ['other XML', '<svg/>', 'This XML file holds <svg>'],
  ['other JSON', '{"name": "x"}', 'This is not a ward file'],
  ['half a ward file', wardFileText(ward).slice(0, 700), 'The file is cut short'],
  ['a damaged ward file', wardFileText(ward).replace(/("version": \d+),/, '$1'), 'Line 4: The file is damaged'],
  ['an undeclared code page', Buffer.from(ROS, 'latin1'), 'Line 29: A character is not written in UTF-8.'],
  ['an unknown encoding', ROS.replace('UTF-8', 'runes'), 'written in “runes”'],
])('refuses %s', async (_, content, sentence) => {
  expect(await refusalOf(content)).toContain(sentence)
})

const week = ['E', '', 'L', '', '', '', '']
const solved = (roster: object) => JSON.stringify({ hard: 0, roster })

test('reads the roster that solve prints', async () => {
  expect(await openRoster(solved({ A: week, B: week, C: week }), ward)).toEqual({ A: week, B: week, C: week })
})

test.each([
  [{ A: week, B: week }, 'The roster has no row for C.'],
  [{ A: week, B: week, C: week, Q: week }, 'The roster has a nurse “Q”, who is not in the ward.'],
  [{ A: week.slice(1), B: week, C: week }, 'The roster gives Zoë 6 days, but the period has 7.'],
  [{ A: week.with(2, 'X'), B: week, C: week }, 'Zoë, 2027-02-03: The ward has no shift “X”.'],
])('refuses a roster that does not fit the ward (%#)', async (roster, sentence) => {
  expect(await refusalOf(solved(roster), ward)).toBe(sentence)
})
