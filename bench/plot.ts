// Penalty against time as an SVG: a panel for each ward, with both axes logarithmic.
import { figure } from './figures'
import type { Result } from './run'

export interface Panel {
  readonly title: string
  readonly bestKnown?: number
  /** One for each solver, in the order of the key. */
  readonly runs: readonly (Result | undefined)[]
}

type Scale = (value: number) => number

const PANELS_A_ROW = 3
const [WIDTH, HEIGHT] = [270, 210]
/** The edges of the curves' area within a panel. */
const [LEFT, RIGHT, TOP, BOTTOM] = [48, 254, 42, 182]
const FIRST_SECOND = 0.1
/** A poor first roster would squeeze the rest, so the axis ends at this many times the highest final penalty. */
const HEADROOM = 8
const MOST_TICKS = 5

const STYLE = `
svg { --paper: #fff; --ink: #1f2328; --soft: #59636e; --rule: #e4e8ec; --s0: #0969da; --s1: #bc4c00; --s2: #8250df }
@media (prefers-color-scheme: dark) {
  svg { --paper: #0d1117; --ink: #f0f6fc; --soft: #9198a1; --rule: #262c36; --s0: #58a6ff; --s1: #f0883e; --s2: #d2a8ff }
}
rect { fill: var(--paper) }
text { font: 11px system-ui, sans-serif; fill: var(--soft) }
.title { font-size: 13px; font-weight: 600; fill: var(--ink) }
.key { font-size: 12px; fill: var(--ink) }
path { fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linejoin: round }
circle { fill: currentColor }
.rule { color: var(--rule); stroke-width: 1 }
.best { color: var(--soft); stroke-width: 1; stroke-dasharray: 4 3 }
.s0 { color: var(--s0); stroke-width: 2.5 }
.s1 { color: var(--s1) }
.s2 { color: var(--s2); stroke-dasharray: 2 2 }
`

export function plotOf(solvers: readonly string[], panels: readonly Panel[], seconds: number): string {
  const tiles = [...panels.map((panel) => panelOf(panel, solvers, seconds)), keyOf(solvers)]
  const [width, height] = [
    Math.min(tiles.length, PANELS_A_ROW) * WIDTH,
    Math.ceil(tiles.length / PANELS_A_ROW) * HEIGHT,
  ]
  const placed = tiles.map((tile, at) => {
    const [x, y] = [(at % PANELS_A_ROW) * WIDTH, Math.floor(at / PANELS_A_ROW) * HEIGHT]
    return `<g transform="translate(${x} ${y})">\n${tile.join('\n')}\n</g>`
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>Penalty against time for ${solvers.join(', ')}</title>`,
    `<style>${STYLE}</style>`,
    `<clipPath id="area"><rect y="${TOP}" width="${WIDTH}" height="${HEIGHT}"/></clipPath>`,
    '<rect width="100%" height="100%"/>',
    ...placed,
    '</svg>\n',
  ].join('\n')
}

function panelOf({ title, bestKnown, runs }: Panel, solvers: readonly string[], seconds: number): string[] {
  const finals = runs.flatMap((run) => run?.curve.at(-1)?.penalty ?? [])
  const firsts = runs.flatMap((run) => run?.curve.at(0)?.penalty ?? [])
  const lowest = Math.max(
    1,
    bestKnown === undefined && finals.length === 0 ? 0 : Math.min(bestKnown ?? Infinity, ...finals),
  )
  const highest = Math.max(2 * lowest, Math.min(Math.max(...firsts), HEADROOM * Math.max(1, ...finals)))
  const margin = (highest / lowest) ** 0.06
  const x = logScale([FIRST_SECOND, seconds], [LEFT, RIGHT])
  const y = logScale([lowest / margin, highest * margin], [BOTTOM, TOP])
  const absent = solvers.filter((_, at) => runs[at]?.curve.length === 0)
  return [
    text(LEFT, TOP - 20, title, 'class="title"'),
    ...ticksOf(lowest / margin, highest * margin).flatMap((tick) => [
      `<path class="rule" d="M${LEFT} ${y(tick)}H${RIGHT}"/>`,
      text(LEFT - 6, y(tick) + 4, tick.toLocaleString('en', { notation: 'compact' }), 'text-anchor="end"'),
    ]),
    ...[...[0.1, 1, 10, 100].filter((tick) => tick < seconds / 2), seconds].flatMap((tick) => [
      `<path class="rule" d="M${x(tick)} ${TOP}V${BOTTOM}"/>`,
      text(x(tick), BOTTOM + 15, `${figure(tick)} s`, 'text-anchor="middle"'),
    ]),
    ...(bestKnown === undefined ? [] : [`<path class="best" d="M${LEFT} ${y(bestKnown)}H${RIGHT}"/>`]),
    ...runs.map((run, at) => (run ? curveOf(run, `s${at}`, (time) => Math.min(x(time), RIGHT), y) : '')).reverse(),
    ...(absent.length > 0 ? [text(LEFT, TOP - 6, `No roster from ${absent.join(' or ')}`)] : []),
  ]
}

function curveOf({ curve, seconds, isProven }: Result, style: string, x: Scale, y: Scale): string {
  if (curve.length === 0) return ''
  const [first, ...later] = curve
  const steps = later.map((point) => `H${x(point.seconds)}V${y(point.penalty)}`)
  const start = `M${x(first.seconds)} ${y(first.penalty)}`
  const end = `cx="${x(seconds)}" cy="${y(curve[curve.length - 1].penalty)}"`
  return [
    `<path class="${style}" clip-path="url(#area)" d="${start}${[...new Set(steps)].join('')}H${x(seconds)}"/>`,
    `<circle class="${style}" ${end} r="${isProven ? 4.5 : 1.5}"/>`,
  ].join('\n')
}

function keyOf(solvers: readonly string[]): string[] {
  const line = (style: string) => (y: number) => `<path class="${style}" d="M${LEFT} ${y}h28"/>`
  const entries = [
    ...solvers.map((name, at) => ({ name, mark: line(`s${at}`) })),
    { name: 'Best known', mark: line('best') },
    { name: 'Proven best', mark: (y: number) => `<circle class="s0" cx="${LEFT + 14}" cy="${y}" r="4.5"/>` },
  ]
  return [
    text(LEFT, TOP - 20, 'Penalty against time', 'class="title"'),
    ...entries.flatMap(({ name, mark }, at) => {
      const y = TOP + 14 + 21 * at
      return [mark(y), text(LEFT + 38, y + 4, name, 'class="key"')]
    }),
    text(LEFT, BOTTOM, 'Lower is better. Log scales.'),
  ]
}

/** A value below the range, such as a penalty of 0, is drawn at its start. */
function logScale([low, high]: readonly number[], [from, to]: readonly number[]): Scale {
  return (value) =>
    Math.round(10 * (from + ((to - from) * Math.log(Math.max(value, low) / low)) / Math.log(high / low))) / 10
}

/** The finest run of round numbers that is not crowded. */
function ticksOf(low: number, high: number): number[] {
  const powers = Array.from({ length: 10 }, (_, power) => 10 ** power)
  const runs = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((leads) =>
    powers.flatMap((power) => leads.map((lead) => lead * power)).filter((tick) => tick >= low && tick <= high),
  )
  return runs.find((ticks) => ticks.length <= MOST_TICKS) ?? runs[runs.length - 1]
}

function text(x: number, y: number, words: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`
}
