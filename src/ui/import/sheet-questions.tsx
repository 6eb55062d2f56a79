import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { isSameText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { ReadAnswers, ReadQuestion } from '../../sheets/reading'
import { Select } from '../forms/select'
import type { SheetReaderState } from './use-sheet-reader'

/** What the file leaves open. A question stays on show for as long as its answer holds, so that this can be changed. */
export function SheetQuestions({ reader }: { readonly reader: SheetReaderState }): ReactElement {
  const { look, answers, setAnswers } = reader
  const open = look.reading?.questions ?? []
  const [shown, setShown] = useState<readonly ReadQuestion[]>([])
  const chosen = ({ choices }: ReadQuestion): number => choices.findIndex((choice) => holds(answers, choice.answers))
  const questions = [
    ...shown.flatMap((one) => open.find(({ text }) => isSameText(text, one.text)) ?? (chosen(one) >= 0 ? [one] : [])),
    ...open.filter((one) => !shown.some(({ text }) => isSameText(text, one.text))),
  ]

  function answer({ about, choices }: ReadQuestion, index: number): void {
    setShown(questions)
    const change = choices[index].answers
    // What was said of one sheet does not hold for another.
    if (about === 'sheet') setAnswers({ encoding: answers.encoding, ...change })
    else if (about === 'dayLines')
      setAnswers({ ...answers, dayLines: { ...answers.dayLines, ...ownPart(choices, index) } })
    else setAnswers({ ...answers, ...change })
  }

  return (
    <>
      {questions.map((question) => (
        <div key={JSON.stringify(question.text)} className="question">
          <Select
            label={say(question.text)}
            options={question.choices.map(({ label }, index) => [index, say(label)])}
            value={Math.max(0, chosen(question))}
            onChange={(index) => answer(question, index)}
          />
          {question.about === 'start' && (
            <p className="soft">{t`For any other, set the first date above the sheet.`}</p>
          )}
        </div>
      ))}
    </>
  )
}

function holds(answers: ReadAnswers, { dayLines = {}, ...part }: ReadAnswers): boolean {
  const given = new Map<string, unknown>(Object.entries(answers))
  return (
    Object.entries(part).every(([key, value]) => JSON.stringify(given.get(key)) === JSON.stringify(value)) &&
    Object.entries(dayLines).every(([line, isDay]) => answers.dayLines?.[Number(line)] === isDay)
  )
}

/** A choice repeats the answers about other columns as they stood when it was asked. */
function ownPart(choices: ReadQuestion['choices'], index: number): ReadAnswers['dayLines'] {
  const lines = Object.entries(choices[index].answers.dayLines ?? {})
  return Object.fromEntries(
    lines.filter(([line, isDay]) => choices.some(({ answers }) => answers.dayLines?.[Number(line)] !== isDay)),
  )
}
