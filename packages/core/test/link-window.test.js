import { expect, test } from 'vitest'
import { convert } from '../src/index.ts'

const files = { 'a.pdf': 'pdf', 'a.svg': '<svg><a href="https://example.org"><text>A</text></a></svg>' }

test.each([
  ['https://example.org[A]', '_blank'],
  ['link:a.pdf[A]', '_blank'],
  ['image::a.svg[A,link=https://example.org]', '_blank'],
  ['image::a.svg[A,opts=inline]', '_blank'],
  ['+++<a href="//example.org">A</a>+++', '_blank'],
  ['[graphviz]\n----\ndigraph { a [URL="https://example.org"] }\n----', '_blank'],
  ['https://example.org[A,window=_self]', '_self'],
  ['+++<a href="//example.org" target="side">A</a>+++', 'side'],
  ['<<_one>>', undefined],
  ['link:#_one[A]', undefined],
  ['xref:other.adoc[A]', undefined],
  ['mailto:a@example.org[A]', undefined],
])('with :slides-link-window:, %s opens in %s', async (text, target) => {
  const { html } = await convert(`:slides-link-window: _blank\n\n== One\n\n${text}`, { files, standalone: false })
  const [link] = /<a [^>]*>/.exec(html)
  expect(/ target="(\w+)"/.exec(link)?.[1]).toBe(target)
})

test('without a value it means a new tab', async () => {
  const { html } = await convert(':slides-link-window:\n\n== One\n\nhttps://example.org[A]', { standalone: false })
  expect(html).toContain('target="_blank"')
})
