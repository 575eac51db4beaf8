// The audience's page of a shared talk only follows.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { afterTimersOf, BACKENDS, expectToSee, newPage } from './support/browser.js'
import { start } from './support/cli.js'
import { folderWith } from './support/files.js'

const TALK = `:slides-autoslide: 200

== One

video::a.webm[background,opts=loop]

[#starts]
video::a.webm[width=100,opts="autoplay,loop"]

[#waits]
video::a.webm[width=100]

audio::a.webm[opts="autoplay,loop"]

[autoslide=100000]
== Two

== Three

== Four

== Five

video::abc[youtube,opts=autoplay]
`

async function share(talk) {
  const files = { 'talk.adoc': talk, 'a.webm': readFileSync(new URL('fixtures/four-seconds.webm', import.meta.url)) }
  const { output } = start('serve talk.adoc --port 0 --host 127.0.0.1', folderWith(files))
  await expect.poll(output).toContain('Watching')
  return { origin: /http:\/\/[\d.:]+/.exec(output())[0], presenter: /Presenter: (\S+)/.exec(output())[1] }
}

async function visit(url) {
  const page = await newPage()
  await page.goto(url)
  await page.waitForFunction(() => window.crossdeck)
  return page
}

const statesOf = (page, selectors) =>
  page.evaluate(
    (wanted) =>
      wanted
        .map((each) => document.querySelector(each))
        .map((media) => `${media?.paused ? 'paused' : 'playing'} ${media?.muted ? 'muted' : 'loud'}`),
    selectors,
  )

test.each(BACKENDS)('on $name it neither moves on nor starts a sound, while the projector does', async ({ name }) => {
  const { origin, presenter } = await share(TALK)
  const audience = await visit(`${origin}/${name}/`)
  await expect
    .poll(() => statesOf(audience, ['video:not(section *)', '#starts video', '#waits video', 'audio']))
    .toEqual(['playing muted', 'playing muted', 'paused loud', 'paused loud'])
  expect(await audience.getAttribute('section iframe', 'data-src')).toContain('mute=1')
  await afterTimersOf(audience, 600)
  await expectToSee(audience, 'One')

  const projector = await visit(`${presenter}${name}/`)
  expect(await projector.getAttribute('section iframe', 'data-src')).not.toContain('mute=1')
  await expectToSee(audience, 'Two')
})

test("reveal.js's autoPlayMedia starts no sound there either", async () => {
  const { origin } = await share(
    ':revealjs_autoPlayMedia: true\n\n== One\n\nvideo::a.webm[opts=loop]\n\naudio::a.webm[opts=loop]',
  )
  const audience = await visit(`${origin}/revealjs/`)
  await expect.poll(() => statesOf(audience, ['video', 'audio'])).toEqual(['playing muted', 'paused loud'])
})
