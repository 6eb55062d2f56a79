#!/usr/bin/env node
import { t } from '@lingui/core/macro'
import { Command, CommanderError, Option } from 'commander'
import { description, version } from '../../package.json'
import { SEPARATORS } from '../formats/exports/separators'
import { CommandError, STATUS } from './command-error'
import { DEFAULT_PORT, serve } from './commands/serve'
import { isoDate, positiveNumber, start, wholeNumber } from './option-values'
import { withSheetOptions } from './sheet-options'

function createProgram(): Command {
  const fileHelp = t`a ward file (.ward.json), a benchmark file (.ros, .xml, .txt) or a spreadsheet`
  const todayHelp = t`in a published period, the first day that may change; today without it`
  const jsonHelp = t`print JSON instead of tables`
  const startHelp = t`“rotations” builds the period around rotations first; a date is a spreadsheet’s first day`

  const program = new Command('wardroster')
    .description(`${description}.\n${t`With no command, serves the editor on this computer.`}`)
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    .allowExcessArguments()
    .exitOverride()
    .option('--port <N>', t`the port to serve on; 0 takes any free one`, wholeNumber(0, 65_535), DEFAULT_PORT)
    .action(async ({ port }: { port: number }, { args: [name] }: Command) => {
      if (name !== undefined) throw new CommandError(t`There is no command “${name}”. “wardroster --help” lists them.`)
      await serve(port)
    })

  const command = (name: string, about: string): Command =>
    program.command(name).description(about).allowExcessArguments(false)

  command('samples', t`list the sample wards, or write one`)
    .argument('[NAME]', t`the sample to write`)
    .option('--out <FILE>', t`the ward file to write; standard output without it`)
    .action(lazily(() => import('./commands/samples')))

  withSheetOptions(
    command('solve', t`make a roster, or improve the one in the file`),
    new Option('--start <FROM>', startHelp).argParser(start),
  )
    .argument('<FILE>', fileHelp)
    .option('--seconds <N>', t`the time for the whole run; without it, until it stops gaining`, positiveNumber)
    .option('--seed <N>', t`the seed of the search`, wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--threads <N>', t`the most threads to use`, wholeNumber(1, 1024))
    .option('--today <DATE>', todayHelp, isoDate)
    .option('--freely', t`do not keep close to the published roster`)
    .option('--out <FILE>', t`write the ward with its roster to this ward file`)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/solve')))

  withSheetOptions(command('score', t`score a roster and list its violations`))
    .argument('<FILE>', fileHelp)
    .option('--roster <FILE>', t`a .roster file, a ward file or the JSON of solve; the roster in FILE without it`)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/score')))

  withSheetOptions(command('rotations', t`design cyclic patterns for groups of like nurses`))
    .argument('<FILE>', fileHelp)
    .option('--weeks <N>', t`their length; without it, one that suits the rules`, wholeNumber(1, 26))
    .option('--seed <N>', t`the seed of the design`, wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/rotations')))

  withSheetOptions(command('explain', t`say why the musts cannot all hold`))
    .argument('<FILE>', fileHelp)
    .option('--today <DATE>', todayHelp, isoDate)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/explain')))

  withSheetOptions(command('hours', t`list each nurse’s hours, absences and balance`))
    .argument('<FILE>', fileHelp)
    .option('--from <DATE>', t`the first date; that of the open period without it`, isoDate)
    .option('--until <DATE>', t`the last date; that of the open period without it`, isoDate)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/hours')))

  withSheetOptions(command('read', t`show how a spreadsheet is read`))
    .argument('<SHEET>', t`an .xlsx, .xls or .ods file, or delimited text`)
    .option('--json', jsonHelp)
    .action(lazily(() => import('./commands/read')))

  withSheetOptions(command('convert', t`write a ward or its roster in another format`))
    .argument('<IN>', fileHelp)
    .argument('<OUT>', t`a .ward.json, .xlsx, .csv, .ics, .zip (of calendars), .roster or .lp file`)
    .option('--nurse <NAME>', t`whose calendar an .ics file is: a nurse’s name or id`)
    .option('--absences', t`show the kind of each absence in an .xlsx or .csv file`)
    .option('--penalties', t`show each nurse’s penalty in an .xlsx file`)
    .option('--notes', t`add the notes and the times really worked to an .xlsx file`)
    .addOption(
      new Option('--requests', t`write an empty request sheet, as .xlsx or .csv`).conflicts([
        'absences',
        'penalties',
        'notes',
      ]),
    )
    .addOption(
      new Option('--separator <NAME>', t`for .csv; by default what Excel expects in this locale`).choices(
        Object.keys(SEPARATORS),
      ),
    )
    .action(lazily(() => import('./commands/convert')))
  return program
}

/** Each command loads its own code, so that none waits for another's. Its `run` returns the exit status. */
function lazily<Args extends unknown[]>(
  load: () => Promise<{ run: (...args: Args) => Promise<number> }>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    const status = await (await load()).run(...args)
    // A question that reading the file left open still counts.
    if (status !== STATUS.done) process.exitCode = status
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  await createProgram().parseAsync()
} catch (error) {
  // Commander has already printed its help or its message.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? STATUS.done : STATUS.badInput
  else {
    console.error(error instanceof CommandError ? error.message : t`Wardroster failed: ${{ cause: String(error) }}`)
    process.exitCode = STATUS.badInput
  }
}
