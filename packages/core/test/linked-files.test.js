import { expect, test } from 'vitest'
import { PICTURE } from '../../../test/support/files.js'
import { convert } from '../src/index.ts'

const FILES = {
  'docs/hand out.pdf': 'pdf',
  'a.png': PICTURE,
  'other.adoc': '= Other',
  'other.html': 'an earlier build',
  'older.asciidoc': '= Older',
  'older.html': 'an earlier build',
  'part.adoc': '= Part',
  'part.pdf': 'pdf',
}

async function build(text, options) {
  const { html, kept, diagnostics } = await convert(`== One\n\n${text}`, {
    files: FILES,
    standalone: false,
    ...options,
  })
  return {
    url: /href="([^"]*)"/.exec(html)?.[1],
    kept: kept.map(({ path }) => path),
    said: diagnostics.map(({ position, message }) => `${position.line}: ${message}`),
  }
}

test.each([
  ['link:docs/hand%20out.pdf#page=2[A]', 'docs/hand%20out.pdf#page=2', 'docs/hand out.pdf'],
  ['link:++./docs/hand out.pdf++[A]', 'docs/hand%20out.pdf', 'docs/hand out.pdf'],
  ['image::a.png[A,link=part.pdf]', 'part.pdf', 'part.pdf'],
  ['link:part.pdf[image:a.png[A]]', 'part.pdf', 'part.pdf'],
  ['icon:star[link=part.pdf]', 'part.pdf', 'part.pdf'],
  ['link:part.adoc[A]', 'part.adoc', 'part.adoc'],
])('%s takes its file along', async (text, url, file) => {
  expect(await build(text)).toEqual({ url, kept: [file], said: [] })
  expect((await build(text, { backend: 'pptx', standalone: true })).kept).toEqual([file])
})

test.each([
  'other.html',
  'older.html',
  'other.deckjs.html#two',
  'other.pdf',
  'docs',
  'next/',
  '..',
  '/about',
  'index.html',
  '?print',
  '#_one',
])('a link to %s stays as it is', async (url) => {
  expect(await build(`link:${url}[A]`)).toEqual({ url, kept: [], said: [] })
})

test('a missing file gets a warning, also where nothing is copied', async () => {
  for (const assets of ['inline', 'link'])
    expect((await build('link:gone.pdf[A]', { assets })).said).toEqual(['3: gone.pdf is not there; check its path'])
  expect((await build('link:part.pdf[A]', { assets: 'link' })).kept).toEqual([])
})

test('a file from outside the folder gets a place beside the output', async () => {
  const options = { files: { '../data/a.csv': 'a' }, baseDir: '/talks/one', outputDir: '/site', safe: 'unsafe' }
  expect(await build('link:../data/a.csv[A]', options)).toEqual({
    url: '_outside/1/a.csv',
    kept: ['_outside/1/a.csv'],
    said: [],
  })
})

test('without notes, neither a source nor the file of a note is published', async () => {
  const { kept, said } = await build('link:part.adoc[A]\n\n[.notes]\nlink:part.pdf[B]', { stripNotes: true })
  expect([kept, said]).toEqual([[], ['3: part.adoc may hold notes, so it is not published with this link']])
})

test('where no file may be read, a link is only a link', async () => {
  expect(await build('link:gone.pdf[A]', { safe: 'secure' })).toEqual({ url: 'gone.pdf', kept: [], said: [] })
})

test("an absolute path is followed only into the deck's folder", async () => {
  const options = { files: { 'a.pdf': 'a', '../b.pdf': 'b' }, baseDir: '/talks/one', safe: 'unsafe' }
  expect(await build('link:/talks/one/a.pdf[A]', options)).toEqual({ url: 'a.pdf', kept: ['a.pdf'], said: [] })
  expect(await build('link:/talks/b.pdf[B]', options)).toEqual({ url: '/talks/b.pdf', kept: [], said: [] })
})
