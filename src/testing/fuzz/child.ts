// Tries the inputs numbered from the first argument up to the second. It names each to its parent before it starts.
import { writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { FileError } from '../../formats/file-error'
import { BOMBS } from './bombs'
import { diceFrom, mutated } from './mutations'
import { putToUse, readers, unexpected } from './readers'

const [from, to, folder] = process.argv.slice(2)
const all = await readers()
// A ward file has by far the most to spoil.
const turns = [...all, all[0], all[0], all[0], all[0], all[1]]
const say = (line: string): number => writeSync(3, `${line}\n`)

for (let input = Number(from); input < Number(to); input++) {
  const bomb = BOMBS.at(input)
  const reader = all.find(({ name }) => name === bomb?.[0]) ?? turns[input % turns.length]
  const bytes = bomb ? bomb[1](reader.file) : mutated(diceFrom(input), reader.file)
  writeFileSync(join(folder, 'input'), bytes)
  say(`start ${input} ${reader.name}`)
  try {
    const ward = await reader.read(bytes)
    if (ward) await putToUse(ward).catch(unexpected)
    say('accepted')
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    say('refused')
  }
}
// An editor with no store goes on trying to save.
process.exit(0)
