import { describe, expect, test } from 'vitest'
import { builderFor, partNamed, standIn } from '../../../test/support/stand-ins.js'
import { dzslides } from '../src/index.ts'

const forkIn = (folder) =>
  standIn(folder, [
    'core/dzslides.js',
    'core/dzslides.css',
    ...['default', 'stormy'].map((name) => `themes/style/${name}.css`),
    ...['horizontal-slide', 'fade'].map((name) => `themes/transition/${name}.css`),
  ])
const FORK = forkIn('dzslides')
const ORIGINAL = {
  'dzslides/template.html': `<section>Sample slide</section><style>${partNamed('sample-style')}</style>
    <!-- {{{{ dzslides core --><style>${partNamed('core-style')}</style><script>${partNamed('core-script')};Dz.init()</script>`,
}
const COPIES = { 'no copy': {}, 'the fork': FORK, 'the fork in lib': forkIn('lib'), 'the original': ORIGINAL }

const built = builderFor(dzslides)

test.each([
  ['', 'no copy', ''],
  ['', 'the fork in lib', ''],
  ['', 'the fork', 'dzslides.css dzslides.js'],
  [':dzslidesdir: lib/', 'the fork in lib', 'dzslides.css dzslides.js'],
  [':dzslides-style: stormy', 'the fork', 'stormy.css dzslides.css horizontal-slide.css dzslides.js'],
  [':dzslides-transition: fade', 'the fork', 'default.css dzslides.css fade.css dzslides.js'],
  [':dzslides-style: stromy', 'the fork', 'default.css dzslides.css horizontal-slide.css dzslides.js'],
  [':dzslides-style: stormy\n:slides-theme: dark', 'the fork', 'dzslides.css dzslides.js'],
  ['', 'the original', 'core-style core-script'],
  [':dzslides-aspect: 16-9', 'the original', 'sample-style core-style core-script'],
])('with %j and %s, the page takes %j', async (header, copy, taken) => {
  expect((await built(header, COPIES[copy])).taken).toBe(taken)
})

test.each([
  ['', 'no copy', /<body[^>]*>\s*<section [^>]*id="_a"/],
  ['', 'no copy', /<div class="notes" role="note" hidden>.*Psst/],
  ['', 'the original', /<div class="notes" role="note" hidden>.*Psst/],
  ['', 'the fork', /<details class="notes" role="note" hidden>.*Psst/],
  ['', 'the fork', /<div id="progress-bar">/],
  [':dzslides-style: stormy', 'the fork', /<html [^>]*class="[^"]*aspect-4-3/],
  [':dzslides-aspect: 16:9', 'the fork', /<html [^>]*class="[^"]*aspect-16-9/],
  [':dzslides-aspect: 16-10', 'the original', /body\{height:500px;margin-top:-250px\}/],
  [':dzslides-fonts: family=Neuton', 'the fork', /href="https:\/\/fonts.googleapis.com\/css\?family=Neuton"/],
  [':dzslidesdir: https://example.org/dz', 'no copy', /src="https:\/\/example.org\/dz\/core\/dzslides.js"/],
])('with %j and %s, the page has %s', async (header, copy, markup) => {
  expect((await built(header, COPIES[copy], '== A\n\n[.notes]\nPsst')).html).toMatch(markup)
})

test.each([
  ['', 'no copy', '<div id="progress-bar">'],
  [':dzslides-aspect: 4-3', 'the original', 'Sample slide'],
  [':dzslides-fonts: family=Neuton\n:slides-theme: dark', 'the fork', 'Neuton'],
])('with %j and %s, the page lacks %j', async (header, copy, text) => {
  expect((await built(header, COPIES[copy])).html.includes(text)).toBe(false)
})

describe('mistakes', () => {
  test.each([
    [':dzslides-style: stormy', 'no copy', /^1 needs-framework: :dzslides-style: needs the real DZSlides/],
    [':dzslides-aspect: 4-3\n:dzslides-style: stormy', 'no copy', /:dzslides-aspect:, :dzslides-style: need the/],
    [':dzslides-style: stormy', 'the original', /^1 needs-framework: .* themes of mojavelinux\/dzslides/],
    [':dzslides-style: stromy', 'the fork', /^1 invalid-value: .* has no stromy.css; did you mean "stormy"/],
    [':lang: en\n:dzslides-aspect: 16-8', 'the fork', /^2 invalid-value: "16-8" .* did you mean "16-9"/],
  ])('%j with %s warns of %s', async (header, copy, warning) => {
    expect((await built(header, COPIES[copy])).warnings).toEqual([expect.stringMatching(warning)])
  })

  test.each([
    [{}, 'it has neither template.html nor core/dzslides.js'],
    [{ 'lib/template.html': '<p>Something else' }, 'its template.html has no "dzslides core"'],
  ])('a named copy with %j is refused: %s', async (files, reason) => {
    await expect(built(':dzslidesdir: lib', files)).rejects.toMatchObject({
      code: 'invalid-runtime',
      message: expect.stringContaining(reason),
      position: { line: 1 },
    })
  })
})
