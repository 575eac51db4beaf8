import { build } from '@crossdeck/ir'
import { expect, test } from 'vitest'
import { Icons, iconNamesIn } from '../src/internal.ts'

const loaded = await Icons.load(true)

test.each(['heart', 'home', 'group', 'keyboard-o', 'github', 'exclamation-triangle'])(
  'the icon %s is found',
  (name) => {
    expect(loaded.find(name).paths).toContain('<path')
  },
)

test('an icon name cannot lead out of the icons', () => {
  expect(loaded.find('../solid/heart')).toBeUndefined()
})

test('only the icons that a deck names are loaded, by any name, and a slip still gets a guess', async () => {
  const some = await Icons.load(['keyboard-o', 'github', 'anchr'])
  expect(['keyboard-o', 'github'].map((name) => some.find(name))).toEqual([
    loaded.find('keyboard-o'),
    loaded.find('github'),
  ])
  expect([some.find('water'), some.nearest('anchr')]).toEqual([undefined, 'anchor'])
})

test('icons are named by nodes, by classes in raw HTML and by the labels of diagrams', () => {
  const blocks = [
    {
      type: 'paragraph',
      inlines: [
        { type: 'icon', name: 'star' },
        { type: 'text', value: 'fa-prose' },
      ],
    },
    { type: 'raw', html: '<i class="fab fa-github"></i>' },
    { type: 'diagram', notation: 'mermaid', text: 'graph LR; a[fa:fa-car]' },
  ]
  expect([...iconNamesIn(build.deck([build.slide('A', blocks)]))]).toEqual(['star', 'github', 'car'])
})
