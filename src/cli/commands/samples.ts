import { wardFileText } from '../../formats/ward-file'
import { SAMPLES, findSample } from '../../samples/catalogue'
import { CommandError } from '../command-error'
import { table } from '../tables'
import { writeWard } from '../write-files'

export async function samples(name?: string, out?: string): Promise<void> {
  const names = SAMPLES.map((sample) => sample.name).join(', ')
  if (name === undefined) {
    if (out !== undefined) throw new CommandError(`Name the sample to write. The samples are: ${names}.`)
    console.log(table(SAMPLES.map((sample) => [sample.name, `${sample.title}: ${sample.about}`])))
    return
  }
  const ward = await findSample(name)?.load()
  if (!ward) throw new CommandError(`There is no sample “${name}”. The samples are: ${names}.`)
  if (out === undefined) process.stdout.write(wardFileText(ward))
  else {
    await writeWard(out, ward)
    console.error(`Wrote ${out}.`)
  }
}
