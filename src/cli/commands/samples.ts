import { t } from '@lingui/core/macro'
import { wardFileText } from '../../formats/ward-file'
import { say } from '../../messages/translator'
import { SAMPLES, findSample } from '../../samples/catalogue'
import { CommandError } from '../command-error'
import { table } from '../tables'
import { writeWard } from '../write-files'

export async function samples(name?: string, out?: string): Promise<void> {
  const names = SAMPLES.map((sample) => sample.name).join(', ')
  if (name === undefined) {
    if (out !== undefined) throw new CommandError(t`Name the sample to write. The samples are: ${names}.`)
    console.log(table(SAMPLES.map((sample) => [sample.name, `${say(sample.title)}: ${say(sample.about)}`])))
    return
  }
  const ward = await findSample(name)?.load()
  if (!ward) throw new CommandError(t`There is no sample “${name}”. The samples are: ${names}.`)
  if (out === undefined) process.stdout.write(wardFileText(ward))
  else {
    await writeWard(out, ward)
    console.error(t`Wrote ${{ path: out }}.`)
  }
}
