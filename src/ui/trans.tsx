import type { TransProps } from '@lingui/react'
import { TransNoContext } from '@lingui/react/server'
import { isValidElement, type ReactElement } from 'react'
import type { Text } from '../messages/message'
import { say, translator } from '../messages/translator'

/** What the macro `<Trans>` becomes. Blanks go in as elements, so that a "<0>" in a nurse's name stays text. */
export function Trans({ values = {}, ...props }: TransProps): ReactElement {
  const blanks = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' || isValidElement(value) ? value : <>{say(value as Text)}</>,
  ])
  return <TransNoContext {...props} values={Object.fromEntries(blanks) as TransProps['values']} lingui={translator} />
}
