// Ways to spoil a file: blindly, by its words and lines, by its JSON, and inside its zip.
import { unzipSync, zipSync } from 'fflate'

/** A whole number from 0 up to, but without, `bound`. */
export type Dice = (bound: number) => number

const NUMBERS = [0, 1, -1, 2, 7, 31, 62, 100, 399, 400, 401, 0.1, 1e-9, 1e5, 1e6, 1e9, 2 ** 53, 1e308]
const DATES = ['0000-01-01', '1900-01-01', '2027-02-29', '2027-03-28', '2028-01-31', '2199-12-31', '9999-12-31']
const WORDS = ['', ' ', '@any', '@x', 'must', '__proto__', 'constructor', '24:00', '00:00', '=1+1', '\uD800', '夜']
const MARKS = ['"', '<', '>', '&amp;', '&#0;', '<!--', '\t', ',', ';', '|', '\r', '\n', '(', '/', 'XFD1048576']
const TOKENS = [...NUMBERS.map(String), ...DATES, ...WORDS, ...MARKS]

export function diceFrom(seed: number): Dice {
  let state = seed
  return (bound) => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 4) % Math.max(1, bound)
  }
}

function pick<Item>(dice: Dice, items: readonly Item[]): Item {
  return items[dice(items.length)]
}

export function mutated(dice: Dice, bytes: Uint8Array): Uint8Array {
  if (dice(5) === 0 || bytes[0] === 0xd0) return blindly(dice, bytes)
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) {
    const files = unzipSync(bytes)
    const names = Object.keys(files)
    const name = pick(dice, dice(4) ? names.filter((one) => /sheet1|content\.|workbook\./.test(one)) : names)
    return zipSync({ ...files, [name]: mutated(dice, files[name]) }, { level: 1, mtime: '2027-01-01' })
  }
  let text = new TextDecoder().decode(bytes)
  const change = text.startsWith('{') && dice(8) > 0 ? byJson : byText
  for (let times = 1 + dice(2); times > 0; times--) text = change(dice, text)
  return dice(20) === 0 ? Buffer.from(`\uFEFF${text}`, 'utf16le') : Buffer.from(text)
}

function blindly(dice: Dice, bytes: Uint8Array): Uint8Array {
  const at = dice(bytes.length)
  if (dice(4) === 0) return bytes.subarray(0, at)
  if (dice(4) === 0) return Buffer.concat([bytes.subarray(0, at), bytes.subarray(dice(bytes.length))])
  const copy = Uint8Array.from(bytes)
  for (let times = 1 + dice(4); times > 0; times--) copy[dice(copy.length)] = pick(dice, [0, 255, dice(256)])
  return copy
}

function byText(dice: Dice, text: string): string {
  const unit = pick(dice, [/\d+/g, /[\p{L}\d:.-]+/gu, /[\p{L}\d:.-]+/gu, /.*\n|<[^<>]*>/g, /<(\w+)>[^<]*<\/\1>|./g])
  const found = [...text.slice(0, 20_000).matchAll(unit)]
  if (found.length === 0) return text
  const { 0: old, index } = pick(dice, found)
  const long = (): string => pick(dice, [...MARKS, ' ', '1', 'a', old.slice(0, 4)]).repeat(pick(dice, [600, 100_000]))
  const makers = [(): string => pick(dice, TOKENS), (): string => pick(dice, found)[0], (): string => '']
  const fresh = dice(8) > 0 ? pick(dice, makers)() : dice(2) ? long() + old : old.slice(0, 200).repeat(2 + dice(300))
  const isEverywhere = dice(8) === 0 && fresh.length < 50
  return isEverywhere
    ? text.replaceAll(old, () => fresh)
    : text.slice(0, index) + fresh + text.slice(index + old.length)
}

function byJson(dice: Dice, text: string): string {
  const places: { holder: object; key: string; value: unknown }[] = []
  const root: unknown = JSON.parse(text, function (this: object, key, value: unknown) {
    // Cells would otherwise take most of the draws.
    if (key !== '' && (!/^\d{4}-|^code$/.test(key) || dice(5) === 0)) places.push({ holder: this, key, value })
    return value
  })
  if (places.length === 0) return text
  const { holder, key, value } = pick(dice, places)
  const alike = places.filter((place) => place.key === key).map((place) => place.value)
  const sameType = typeof value === 'number' ? NUMBERS : /^"\d{4}-/.test(JSON.stringify(value)) ? DATES : WORDS
  const longer = Array.isArray(value)
    ? Array.from({ length: pick(dice, [0, 2, 60]) }, (): unknown => value).flat()
    : null
  const choices = [sameType, sameType, sameType, alike, [longer], [undefined], [pick(dice, places).value]]
  Reflect.set(holder, key, structuredClone(pick<unknown>(dice, pick(dice, choices))))
  return JSON.stringify(root)
}
