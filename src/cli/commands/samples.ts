import { t } from '@lingui/core/macro'
import { wardFileText } from '../../formats/ward-file'
import { say } from '../../messages/translator'
import { SAMPLES, findSample } from '../../samples/catalogue'
import { CommandError, STATUS } from '../command-error'
import { table } from '../tables'
import { writeWard } from '../write-files'

export async function run(name: string | undefined, { out }: { readonly out?: string }): Promise<number> {
  const names = SAMPLES.map((sample) => sample.name).join(', ')
  if (name === undefined) {
    if (out !== undefined) throw new CommandError(t`Name the sample to write. The samples are: ${names}.`)
    console.log(table(SAMPLES.map((sample) => [sample.name, `${say(sample.title)}: ${say(sample.about)}`])))
    return STATUS.done
  }
  const ward = await findSample(name)?.load()
  if (!ward) throw new CommandError(t`There is no sample “${name}”. The samples are: ${names}.`)
  if (out === undefined) process.stdout.write(wardFileText(ward))
  else await writeWard(out, ward)
  return STATUS.done
}
