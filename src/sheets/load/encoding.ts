// Text that is not Unicode says nothing of its encoding, so each usual one is tried and judged by what comes out.

interface Encoding {
  readonly name: string
  /** The letters beyond ASCII that text in it is mostly made of. */
  readonly usual: RegExp
  /** Whether those stand among ASCII letters, as accents do, or make words of their own. */
  readonly accents?: boolean
  /** For a two-byte encoding, the first bytes of its common characters. Wrongly decoded text is full of rare ones. */
  readonly common?: readonly (readonly [number, number])[]
}

/** In a tie, the earlier. */
const ENCODINGS: readonly Encoding[] = [
  { name: 'windows-1252', usual: /[À-ÖØ-öø-ÿŒœŠšŽž‘’“”–—•€°·ºª½\u00A0]/u, accents: true },
  { name: 'windows-1250', usual: /[À-ÖØ-öø-ž‘’“”„–—•€°·\u00A0]/u, accents: true },
  { name: 'shift_jis', usual: /[\u3000-\u30FF\u4E00-\u9FFF\uFF01-\uFF9F\u2010-\u266F×]/u, common: [[0x81, 0x98]] },
  { name: 'euc-kr', usual: /[\uAC00-\uD7A3]/u, common: [[0xb0, 0xc8]] },
  {
    name: 'gbk',
    usual: /[\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF5E]/u,
    common: [
      [0xa1, 0xa3],
      [0xb0, 0xd7],
    ],
  },
  { name: 'big5', usual: /[\u3000-\u303F\u4E00-\u9FFF\uFF01-\uFF5E]/u, common: [[0xa1, 0xc6]] },
  { name: 'windows-1251', usual: /[\u0401-\u0491№«»–—]/u },
]

/** What Windows-1252 has from 0x80 to 0x9F. Some versions of Node decode these as control characters. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ'

/** Enough to judge by. */
const SAMPLE_BYTES = 200_000
/** An encoding that scores this close to the best is worth asking about. */
const DOUBT = 0.03

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const text = new TextDecoder(encoding).decode(bytes)
  if (encoding !== 'windows-1252') return text
  return text.replaceAll(/[\u0080-\u009F]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80])
}

/** The likeliest encodings, best first, each with a word that tells it from the others. */
export function likelyEncodings(bytes: Uint8Array): { name: string; sample: string }[] {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const scored = ENCODINGS.map((encoding) => {
    const words = [...new Set(decodeAs(encoding.name, sample).split(/[,;\t\r\n"|]+/))].filter((word) =>
      /[^ -~]/.test(word),
    )
    return { ...encoding, words, score: plausibility(encoding, words) * commonShare(encoding, sample) }
  }).sort((a, b) => b.score - a.score)
  const [best] = scored
  // Western text is nearly always as plausible in the Central European encoding, so a tie between those is no doubt.
  const rivals = scored.filter(({ score, accents }) => best.score - score <= DOUBT && !(accents && best.accents))
  const close = [best, ...rivals.filter((rival) => rival !== best)]
  return close.map(({ name, words }) => ({ name, sample: words.slice(0, 2).join(', ') }))
}

/** The share of the characters beyond ASCII that are usual letters in a usual place. */
function plausibility({ usual, accents }: Encoding, words: readonly string[]): number {
  let [fitting, all] = [0, 0]
  for (const word of words) {
    for (const { 0: run, index } of word.matchAll(/[^ -~]+/gu)) {
      const touchesLatin = /[a-z]/i.test(word.charAt(index - 1) + word.charAt(index + run.length))
      const isOddCase = /\p{Ll}\p{Lu}/u.test(word.slice(Math.max(0, index - 1), index + run.length))
      const fits = accents ? run.length <= 3 && (touchesLatin || run.length === 1) : !touchesLatin || run.length > 2
      all += run.length
      if (fits && !isOddCase) fitting += run.split('').filter((letter) => usual.test(letter)).length
      if (run.includes('\uFFFD')) all += 5
    }
  }
  return all === 0 ? 1 : fitting / all
}

function commonShare({ name, common }: Encoding, bytes: Uint8Array): number {
  if (!common) return 1
  let [usual, all] = [0, 0]
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]
    if (lead < 0x80) continue
    const isHalfWidthKana = name === 'shift_jis' && lead >= 0xa1 && lead <= 0xdf
    all += isHalfWidthKana ? 0.5 : 1
    if (isHalfWidthKana) usual += 0.2
    else if (common.some(([from, to]) => lead >= from && lead <= to)) usual++
    if (!isHalfWidthKana) at++
  }
  return all === 0 ? 1 : 0.5 + (0.5 * usual) / all
}
