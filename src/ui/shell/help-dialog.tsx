import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { version } from '../../../package.json'
import { COMMANDS, COMMAND_GROUPS, type Command } from '../../editor/commands'
import { keysOf } from '../../editor/keys'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { letterOf, nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import { useDocument, useEditor } from '../editor-context'
import { keyWords } from '../key-words'

interface Line {
  readonly group: Text
  readonly name: Text
  readonly keys: readonly string[]
}

/** The browser reports these as events of their own, so they are no commands. */
const CLIPBOARD: Line = { group: msg`Editing`, name: msg`Copy, cut, paste`, keys: ['Ctrl+C', 'Ctrl+X', 'Ctrl+V'] }
const CELL_MENU: Line = { group: msg`Asking`, name: msg`The cell’s menu, as with a right-click`, keys: ['Shift+F10'] }

export function HelpDialog(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const lines: Line[] = [
    ...offeredShifts(ward).map((shift) => ({ group: t`Shifts`, name: nameOf(shift), keys: [letterOf(shift)] })),
    ...Object.values<Command>(COMMANDS).map((command) => ({
      group: COMMAND_GROUPS[command.group],
      name: command.name,
      keys: keysOf(command, ward),
    })),
    CLIPBOARD,
    CELL_MENU,
  ].filter(({ keys }) => keys.length > 0)
  const groups = [...new Set(lines.map(({ group }) => say(group)))]

  return (
    <ModalOverlay
      className="backdrop"
      isOpen
      isDismissable
      onOpenChange={() => editor.tools.setState({ helpOpen: false })}
    >
      <Modal className="help card">
        <Dialog>
          <div className="help-title">
            <Heading slot="title">{t`Help`}</Heading>
            <a href="manual/guide.html" target="_blank">{t`Read the guide: a month with Wardroster, in pictures`}</a>
            <Button slot="close" className="button">{t`Close`}</Button>
          </div>
          <p className="soft">{t`Type a shift’s letter into a cell or a range. Drag a shift up or down to another nurse, or sideways to select. Click a name or a date to select all of it. On a touch screen, hold a cell before you drag, and tap it a second time for its menu.`}</p>
          <div className="help-groups">
            {groups.map((group) => (
              <KeyGroup key={group} title={group} lines={lines.filter((line) => say(line.group) === group)} />
            ))}
          </div>
          {!isSecureContext && (
            <p className="soft">{t`This page’s address begins with http://, so the browser does not let it work offline, be installed or keep a file up to date. Ask whoever runs the server for an https:// address, and move your wards there with “Save file”.`}</p>
          )}
          <p className="soft">
            {t`Wardroster ${version} runs on this computer and sends nothing anywhere.`}{' '}
            <a href="notices.txt" target="_blank">{t`Licences`}</a>
          </p>
        </Dialog>
      </Modal>
    </ModalOverlay>
  )
}

function KeyGroup({ title, lines }: { readonly title: string; readonly lines: readonly Line[] }): ReactElement {
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {lines.map(({ name, keys }) => (
          <div key={keys.join()}>
            <dt>{say(name)}</dt>
            <dd>
              {(keys.length > 3 ? [`${keys[0]} … ${keys[keys.length - 1]}`] : keys).map((key) => (
                <kbd key={key}>{keyWords(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  )
}
