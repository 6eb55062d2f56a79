import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './editor'

const MANUAL = 'dist/site/manual'

test('the guide opens from the editor, with its pictures, and leads on', async ({ editor, page }) => {
  await editor.visit()
  await editor.button('Help').click()
  const [guide] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link', { name: /guide/ }).click()])
  await expect(guide.getByRole('img').first()).toHaveJSProperty('naturalWidth', 1366)
  await guide.getByRole('link', { name: 'Keeping your work' }).click()
  await expect(guide).toHaveTitle('Keeping your work – Wardroster')
})

test('every link and picture in the manual leads somewhere', () => {
  const links = readdirSync(MANUAL)
    .filter((name) => name.endsWith('.html'))
    .flatMap((name) =>
      [...readFileSync(join(MANUAL, name), 'utf8').matchAll(/(?:href|src)="(?!http)([^"#]*)(?:#([^"]*))?"/g)].map(
        ([, file, heading]) => ({ name, file: join(MANUAL, file || name), heading }),
      ),
    )
  expect(links.length).toBeGreaterThan(50)
  const isThere = ({ file, heading }: (typeof links)[number]) =>
    existsSync(file) && (!heading || readFileSync(file, 'utf8').includes(`id="${heading}"`))
  expect(links.filter((link) => !isThere(link))).toEqual([])
})
