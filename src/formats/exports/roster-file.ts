// A .roster file, in which the public benchmarks' solutions are exchanged.
import { readRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'

export function rosterFile(ward: Ward): Uint8Array<ArrayBuffer> {
  const roster = readRoster(ward)
  const employees = ward.nurses.flatMap(({ id }) => [
    `  <Employee ID="${escaped(id)}">`,
    ...roster[id].flatMap((code, day) =>
      code ? [`    <Assign><Day>${day}</Day><Shift>${escaped(code)}</Shift></Assign>`] : [],
    ),
    '  </Employee>',
  ])
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<Roster>',
    `  <SchedulingPeriodFile>${escaped(ward.name)}.ros</SchedulingPeriodFile>`,
    ...employees,
    '</Roster>\n',
  ]
  return new TextEncoder().encode(lines.join('\n'))
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

function escaped(text: string): string {
  // XML has no way to write most control characters.
  return text.replaceAll(/[&<>"]|(?![\t\n\r])\p{Cc}/gu, (character) => ENTITIES[character] ?? ' ')
}
