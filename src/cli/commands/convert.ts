import { t } from '@lingui/core/macro'
import { extname } from 'node:path'
import { absenceMark, holdsAbsences, rosteredNurses } from '../../formats/exports/exported-roster'
import { usualSeparator, type Separator } from '../../formats/exports/separators'
import { wardFileText } from '../../formats/ward-file'
import type { Nurse, Ward } from '../../ward/schema'
import { isSameName } from '../../ward/staff'
import { CommandError, STATUS } from '../command-error'
import { loadWard } from '../read-files'
import { answersAmong, type SheetAnswers } from '../sheet-options'
import { checkOtherFile, writeWhole } from '../write-files'

interface WriteOptions {
  readonly nurse?: string
  readonly requests?: boolean
  readonly absences?: boolean
  readonly penalties?: boolean
  readonly notes?: boolean
  readonly separator?: Separator
}

type Options = WriteOptions & SheetAnswers

interface Format {
  readonly takes: readonly (keyof WriteOptions)[]
  readonly write: (ward: Ward, options: WriteOptions) => Promise<string | Uint8Array>
}

const FORMATS: Readonly<Record<string, Format>> = {
  '.ward.json': { takes: [], write: (ward) => Promise.resolve(wardFileText(ward)) },
  '.xlsx': {
    takes: ['requests', 'absences', 'penalties', 'notes'],
    write: async (ward, options) => {
      const { requestWorkbook, rosterWorkbook } = await import('../../formats/exports/workbook')
      return options.requests ? requestWorkbook(ward) : rosterWorkbook(ward, options)
    },
  },
  '.csv': {
    takes: ['requests', 'absences', 'separator'],
    write: async (ward, { requests, absences, separator = usualSeparator() }) => {
      const { requestCsv, rosterCsv } = await import('../../formats/exports/csv')
      return requests ? requestCsv(ward, separator) : rosterCsv(ward, separator, { absences })
    },
  },
  '.ics': {
    takes: ['nurse'],
    write: async (ward, { nurse }) =>
      (await import('../../formats/exports/calendar')).nurseCalendar(ward, nurseCalled(ward, nurse), new Date()),
  },
  '.zip': {
    takes: [],
    write: async (ward) => (await import('../../formats/exports/calendar')).calendarZip(ward, new Date()),
  },
  '.lp': { takes: [], write: async (ward) => (await import('../lp-file')).lpFile(ward) },
  '.roster': { takes: [], write: async (ward) => (await import('../../formats/exports/roster-file')).rosterFile(ward) },
}

export async function run(from: string, to: string, options: Options): Promise<number> {
  const extension = extensionOf(to)
  const { takes, write } = FORMATS[extension]
  const { requests, absences } = options
  const answers = answersAmong(options)
  const stray = Object.keys(options).find((option) => !(option in answers) && !takes.some((taken) => taken === option))
  if (stray) throw new CommandError(t`--${stray} does not apply to ${extension} files.`)
  const isForPlanning = extension === '.ward.json' || requests
  const ward = await loadWard(from, { period: isForPlanning ? 'next' : 'own', answers })
  // Every other format holds less than what was read.
  if (extension !== '.ward.json') await checkOtherFile(to, from)
  await writeWhole(to, await write(ward, options))
  if (takes.includes('absences') && !absences && !requests && holdsAbsences(ward)) {
    const { letter } = absenceMark(ward)
    console.error(t`Leave and sickness show as “${letter}”. --absences shows their kinds.`)
  }
  return STATUS.done
}

function extensionOf(path: string): string {
  const known = Object.keys(FORMATS)
  const extension = known.find((ending) => path.toLowerCase().endsWith(ending))
  if (extension) return extension
  const [given, endings] = [extname(path), known.join(', ')]
  const cause = given ? t`Wardroster does not write ${given} files.` : t`It has no extension.`
  throw new CommandError(t`${path}: ${cause} End its name with one of ${endings}.`)
}

function nurseCalled(ward: Ward, wanted?: string): Nurse {
  if (wanted === undefined)
    throw new CommandError(t`A calendar is one nurse’s. Name the nurse with --nurse, or write a .zip of everyone’s.`)
  const nurses = rosteredNurses(ward)
  const nurse = nurses.find(({ id }) => id === wanted) ?? nurses.find(({ name }) => isSameName(name, wanted))
  if (nurse) return nurse
  const names = nurses.map(({ name }) => name).join(', ')
  throw new CommandError(t`This period has no nurse “${wanted}”. It has: ${names}.`)
}
