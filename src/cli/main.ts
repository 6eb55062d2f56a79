#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander'
import { description, version } from '../../package.json'
import { SEPARATORS } from '../formats/exports/separators'
import { CommandError, STATUS } from './command-error'
import type { ConvertOptions } from './commands/convert'
import type { ExplainOptions } from './commands/explain'
import type { ReadCommandOptions } from './commands/read'
import type { RotationsOptions } from './commands/rotations'
import type { ScoreOptions } from './commands/score'
import { DEFAULT_PORT, serve } from './commands/serve'
import type { SolveCommandOptions } from './commands/solve'
import { isoDate, positiveNumber, start, wholeNumber } from './option-values'
import { withSheetOptions } from './sheet-options'

const FILE = 'a ward file (.ward.json), a benchmark file (.ros, .xml, .txt) or a spreadsheet'
const TODAY_HELP = 'in a published period, the first day that may change; today without it'
const JSON_HELP = 'print JSON instead of tables'

const program = new Command('wardroster')
  .description(`${description}.\nWith no command, serves the editor on this computer.`)
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .allowExcessArguments()
  .exitOverride()
  .option('--port <N>', 'the port to serve on; 0 takes any free one', wholeNumber(0, 65_535), DEFAULT_PORT)
  .action(async ({ port }: { port: number }, { args }: Command) => {
    if (args.length > 0) throw new CommandError(`There is no command “${args[0]}”. “wardroster --help” lists them.`)
    await serve(port)
  })

function command(name: string, about: string): Command {
  return program.command(name).description(about).allowExcessArguments(false)
}

/** A question that reading the file left open still counts. */
function endWith(status: number): void {
  if (status !== STATUS.done) process.exitCode = status
}

// Each command loads its own code, so that none waits for another's.
command('samples', 'list the sample wards, or write one')
  .argument('[NAME]', 'the sample to write')
  .option('--out <FILE>', 'the ward file to write; standard output without it')
  .action(async (name: string | undefined, { out }: { out?: string }) => {
    await (await import('./commands/samples')).samples(name, out)
  })

const START_HELP = '“rotations” builds the period around rotations first; a date is a spreadsheet’s first day'

withSheetOptions(
  command('solve', 'make a roster, or improve the one in the file'),
  new Option('--start <FROM>', START_HELP).argParser(start),
)
  .argument('<FILE>', FILE)
  .option('--seconds <N>', 'the time for the whole run; without it, until it stops gaining', positiveNumber)
  .option('--seed <N>', 'the seed of the search', wholeNumber(0, 2 ** 32 - 1), 1)
  .option('--threads <N>', 'the most threads to use', wholeNumber(1, 1024))
  .option('--today <DATE>', TODAY_HELP, isoDate)
  .option('--freely', 'do not keep close to the published roster')
  .option('--out <FILE>', 'write the ward with its roster to this ward file')
  .option('--json', JSON_HELP)
  .action(async (file: string, options: SolveCommandOptions) => {
    endWith(await (await import('./commands/solve')).solve(file, options))
  })

withSheetOptions(command('score', 'score a roster and list its violations'))
  .argument('<FILE>', FILE)
  .option('--roster <FILE>', 'a .roster file, a ward file or the JSON of solve; the roster in FILE without it')
  .option('--json', JSON_HELP)
  .action(async (file: string, options: ScoreOptions) => {
    endWith(await (await import('./commands/score')).score(file, options))
  })

withSheetOptions(command('rotations', 'design cyclic patterns for groups of like nurses'))
  .argument('<FILE>', FILE)
  .option('--weeks <N>', 'their length; without it, one that suits the rules', wholeNumber(1, 26))
  .option('--seed <N>', 'the seed of the design', wholeNumber(0, 2 ** 32 - 1), 1)
  .option('--json', JSON_HELP)
  .action(async (file: string, options: RotationsOptions) => {
    endWith(await (await import('./commands/rotations')).rotations(file, options))
  })

withSheetOptions(command('explain', 'say why the musts cannot all hold'))
  .argument('<FILE>', FILE)
  .option('--today <DATE>', TODAY_HELP, isoDate)
  .option('--json', JSON_HELP)
  .action(async (file: string, options: ExplainOptions) => {
    endWith(await (await import('./commands/explain')).explainFile(file, options))
  })

withSheetOptions(command('read', 'show how a spreadsheet is read'))
  .argument('<SHEET>', 'an .xlsx, .xls or .ods file, or delimited text')
  .option('--json', JSON_HELP)
  .action(async (file: string, options: ReadCommandOptions) => {
    process.exitCode = await (await import('./commands/read')).read(file, options)
  })

withSheetOptions(command('convert', 'write a ward or its roster in another format'))
  .argument('<IN>', FILE)
  .argument('<OUT>', 'a .ward.json, .xlsx, .csv, .ics, .zip (of calendars), .roster or .lp file')
  .option('--nurse <NAME>', 'whose calendar an .ics file is: her name or her id')
  .option('--absences', 'show the kind of each absence in an .xlsx or .csv file')
  .option('--penalties', 'show each nurse’s penalty in an .xlsx file')
  .addOption(
    new Option('--requests', 'write an empty request sheet, as .xlsx or .csv').conflicts(['absences', 'penalties']),
  )
  .addOption(
    new Option('--separator <NAME>', 'for .csv; by default what Excel expects in this locale').choices(
      Object.keys(SEPARATORS),
    ),
  )
  .action(async (from: string, to: string, options: ConvertOptions) => {
    await (await import('./commands/convert')).convert(from, to, options)
  })

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

try {
  await program.parseAsync()
} catch (error) {
  // Commander has already printed its help or its message.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? STATUS.done : STATUS.badInput
  else {
    console.error(error instanceof CommandError ? error.message : `Wardroster failed: ${String(error)}`)
    process.exitCode = STATUS.badInput
  }
}
