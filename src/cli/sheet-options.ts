// The options that answer a spreadsheet's questions.
import { Option, type Command } from 'commander'
import { DATE_ORDERS, type Answers } from '../sheets/reading'
import { assign } from '../ward/assign'
import { encodingName, isoDate } from './option-values'

export interface SheetAnswers extends Pick<Answers, 'start' | 'order' | 'layers' | 'layout' | 'encoding'> {
  /** By name. */
  readonly sheet?: string
}

const FIRST_DAY = new Option('--start <DATE>', 'the first day, as YYYY-MM-DD').argParser(isoDate)

/** A command may bring its own `--start`, if that takes a date among other things. */
export function withSheetOptions(command: Command, start = FIRST_DAY): Command {
  return command
    .optionsGroup('For a spreadsheet:')
    .addOption(start)
    .option('--sheet <NAME>', 'the sheet that holds the roster')
    .option('--layout <NAME>', 'across, down, list, duties-across or duties-down')
    .option('--encoding <NAME>', 'of text that is not Unicode, such as windows-1250', encodingName)
    .addOption(new Option('--order <ORDER>', 'of day, month and year').choices(DATE_ORDERS))
    .addOption(
      new Option('--layers <WHICH>', 'which counts of two entries for one day').choices(['first', 'last', 'both']),
    )
    .optionsGroup('Options:')
}

/** Those of a command's options that answer a spreadsheet's questions, and that were given. */
export function answersAmong({ start, sheet, layout, encoding, order, layers }: SheetAnswers): SheetAnswers {
  const answers: SheetAnswers = {}
  assign(answers, { start, sheet, layout, encoding, order, layers })
  return answers
}
