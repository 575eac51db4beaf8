import { describe, expect, test } from 'vitest'
import { item, paragraph, rendered, text } from './rendering.js'

const GRID = (across) =>
  `data-grid="filled" style="--across:${across};--part-text:0.88em;--part-heading:1.2em;--part-label:1.9em"`

test.each([
  [paragraph('a < b & "c"'), '<div class="paragraph"><p>a &lt; b &amp; &quot;c&quot;</p></div>'],
  [
    {
      ...paragraph('a'),
      id: 'one',
      roles: ['has-text-centered'],
      data: { x: '"' },
      step: { index: 2, effect: 'grow' },
    },
    '<div id="one" class="paragraph has-text-centered text-center fragment grow" data-fragment-index="1" data-x="&quot;"><p>a</p></div>',
  ],
  [
    { ...paragraph('a'), roles: ['statement'] },
    '<div class="paragraph statement" data-headline style="--own-size:1.7"><p>a</p></div>',
  ],
  [
    { type: 'list', kind: 'ordered', start: 3, options: ['reversed'], items: [item('a')] },
    '<div class="olist"><ol start="3" reversed><li><p>a</p></li></ol></div>',
  ],
  [
    {
      type: 'list',
      kind: 'ordered',
      marker: 'loweralpha',
      roles: ['cards'],
      items: [item('a'), item('b', { blocks: [paragraph('c')] })],
    },
    `<div class="olist loweralpha cards"><ol class="loweralpha" ${GRID(2)}><li data-label="a"><p>a</p></li><li data-label="b" data-titled=""><p>b</p><div class="paragraph"><p>c</p></div></li></ol></div>`,
  ],
  [
    { type: 'container', kind: 'open', roles: ['cards'], blocks: [{ ...paragraph('a'), step: { index: 1 } }] },
    `<div class="openblock cards"><div class="content"><div ${GRID(1)}><div class="fragment" data-fragment-index="0"><div class="paragraph"><p>a</p></div></div></div></div></div>`,
  ],
  [
    { type: 'code', kind: 'listing', language: 'js', firstLine: 7, inlines: [text('let\na')] },
    '<div class="listingblock"><div class="content"><pre class="highlight" dir="ltr"><code class="hljs language-js" data-lang="js"><span class="line" data-line="7"><span class="hljs-keyword">let</span>\n</span><span class="line" data-line="8">a\n</span></code></pre></div></div>',
  ],
  [
    { type: 'quote', kind: 'quote', blocks: [], attribution: [text('Roe')], citation: [text('Tides')] },
    '<div class="quoteblock"><blockquote></blockquote><div class="attribution">— Roe, <cite>Tides</cite></div></div>',
  ],
  [{ type: 'raw', html: '</div><section class="a">b</section>' }, '<div class="a">b</div>'],
])('%j is %s', async (block, expected) => expect((await rendered([block])).markup).toBe(expected))

describe('a picture', () => {
  const tagOf = async (fields, options) =>
    /<img[^>]*>/.exec(
      (await rendered([{ type: 'image', source: 'a b.png', ...fields }], { files: { 'a b.png': 'A' }, ...options }))
        .markup,
    )[0]

  test.each([
    [{}, {}, '<img src="data:image/png;base64,QQ==" alt="a b">'],
    [{ source: 'a%20b.png', alt: '' }, { assets: 'link' }, '<img src="a%20b.png" alt="">'],
    [
      { width: '200', height: '50%' },
      { assets: 'link' },
      '<img src="a%20b.png" alt="a b" width="200" style="height:calc(var(--slide-height,720px)*0.5)">',
    ],
    [{ width: '50vw' }, { assets: 'link' }, '<img src="a%20b.png" alt="a b" style="width:640px">'],
    [{ width: '50vw' }, { assets: 'link', look: 'framework' }, '<img src="a%20b.png" alt="a b" style="width:50vw">'],
  ])('with %j and %j is %s', async (fields, options, expected) => expect(await tagOf(fields, options)).toBe(expected))

  test('that is not there gets a warning', async () => {
    expect((await rendered([{ type: 'image', source: 'b.png' }])).warnings).toEqual(['missing-file: no b.png'])
  })
})
