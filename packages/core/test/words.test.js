import { readdirSync, readFileSync } from 'node:fs'
import { convert } from '@crossdeck/core'
import { vocabulary } from '@crossdeck/core/tools'
import { expect, test } from 'vitest'

const { headerAttributes, roles, options } = vocabulary()

test('the converter takes each value that an editor offers for a setting', async () => {
  const refused = []
  for (const [name, { values = [] }] of Object.entries(headerAttributes))
    for (const value of name.startsWith('slides-') || name.startsWith('bibtex-') ? values : []) {
      const { diagnostics } = await convert(`= T\n:${name}: ${value}\n\n== A\n\nB`, { standalone: false })
      refused.push(...diagnostics.map(({ message }) => `${name} ${value}: ${message}`))
    }
  expect(refused).toEqual([])
})

test('no role or option that an editor offers is taken for a slip', async () => {
  const marks = [...Object.keys(roles).map((name) => `.${name}`), ...Object.keys(options).map((name) => `%${name}`)]
  const source = marks.map((mark) => `== A\n\n[${mark}]\nB\n\nC`).join('\n\n')
  const { diagnostics } = await convert(source, { standalone: false })
  expect(diagnostics.filter(({ message }) => message.includes('did you mean'))).toEqual([])
})

test('an editor offers each option of the manual', () => {
  const folder = new URL('../../../docs/', import.meta.url)
  // That page lists what is ignored.
  const pages = readdirSync(folder).filter((name) => name.endsWith('.md') && name !== 'switching.md')
  const manual = pages.map((name) => readFileSync(new URL(name, folder), 'utf8')).join('\n')
  const unknown = (pattern, known) => [...new Set(manual.match(pattern))].filter((name) => !(name in known))
  expect(unknown(/(?<=`%)[a-z-]+(?=`)/g, options)).toEqual([])
})
