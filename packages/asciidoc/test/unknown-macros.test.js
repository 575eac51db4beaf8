import { expect, test } from 'vitest'
import { lowered } from './lowering.js'

const warningsOf = async (body, options) => (await lowered(`== A\n\n${body}`, options)).warnings

test.each([
  ['gist::1234[]', /:3 unknown-macro .*no extension for gist:: is loaded.* -r/],
  ['Nice\nand emoji:wave[2x]', /:4 unknown-macro .*emoji:/],
  ['* One\n* jira:ABC-12[]', /:4 unknown-macro .*jira:/],
  ['|===\n|shout:it[level=3]\n|===', /:4 unknown-macro .*shout:/],
  ['[.notes]\ntimeline::a.json[]', /:4 unknown-macro .*timeline::/],
  ['chrat::a.csv[]', /did you mean chart::/],
  ['imgae::a.png[]', /did you mean image::/],
  ['Text\nimage::a.png[]', /:4 unknown-macro .*blank line/],
  ['bibliography:[]', /:3 unknown-macro .*bibliography takes two colons/],
  ['video:a.mp4[]', /video takes two colons/],
  ['As cite:[] says', /cite: needs a key/],
  ['Press kbd:[Ctrl+C]', /:experimental:/],
])('%j is a warning', async (body, warning) => expect(await warningsOf(body)).toEqual([expect.stringMatching(warning)]))

test.each([
  'Note: see [1], or source:Roe[3] and Source:[4]',
  'At 10:30[sharp], with a ratio of 3:4[approx]',
  'Use std::vector[i], names:string[] and a[i:j]',
  'std::array[0]',
  '\\cite:[] and \\cite:[key]',
  'In code `emoji:wave[]`, and +emoji:wave[]+ or pass:[emoji:wave[\\]]',
  '\\emoji:wave[] and \\image:a.png[]',
  '----\nchart::a.csv[]\n----',
  'https://example.org/a:b[] and mailto:a@example.org[]',
])('%j is none', async (body) => expect(await warningsOf(body)).toEqual([]))

test('a macro whose extension is loaded is none', async () => {
  const register = (registry) =>
    registry.inlineMacro('emoji', function () {
      this.process((parent, target) => this.createInline(parent, 'quoted', target))
    })
  expect(await warningsOf('emoji:wave[]', { extensions: [{ register }] })).toEqual([])
})
