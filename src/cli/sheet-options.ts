// The options that answer a spreadsheet's questions.
import { t } from '@lingui/core/macro'
import { Option, type Command } from 'commander'
import { DATE_ORDERS, type ReadAnswers } from '../sheets/reading'
import { assign } from '../ward/assign'
import { encodingName, isoDate } from './option-values'

export interface SheetAnswers extends Pick<ReadAnswers, 'start' | 'order' | 'layers' | 'layout' | 'encoding'> {
  /** By name. */
  readonly sheet?: string
}

/** A command may bring its own `--start`, if that takes a date among other things. */
export function withSheetOptions(command: Command, start?: Option): Command {
  return command
    .optionsGroup(t`For a spreadsheet:`)
    .addOption(start ?? new Option('--start <DATE>', t`the first day, as YYYY-MM-DD`).argParser(isoDate))
    .option('--sheet <NAME>', t`the sheet that holds the roster`)
    .option('--layout <NAME>', t`across, down, list, duties-across or duties-down`)
    .option('--encoding <NAME>', t`of text that is not Unicode, such as windows-1250`, encodingName)
    .addOption(new Option('--order <ORDER>', t`of day, month and year`).choices(DATE_ORDERS))
    .addOption(
      new Option('--layers <WHICH>', t`which counts of two entries for one day`).choices(['first', 'last', 'both']),
    )
    .optionsGroup('Options:')
}

/** Those of a command's options that answer a spreadsheet's questions, and that were given. */
export function answersAmong({ start, sheet, layout, encoding, order, layers }: SheetAnswers): SheetAnswers {
  const answers: SheetAnswers = {}
  assign(answers, { start, sheet, layout, encoding, order, layers })
  return answers
}
