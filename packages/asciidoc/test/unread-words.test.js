import { describe, expect, test } from 'vitest'
import { KIND_SAMPLES } from '../../../test/support/kind-samples.js'
import { describeVocabulary } from '../src/index.ts'
import { ASCIIDOCTOR_BLOCK_ATTRIBUTES } from '../src/vocabulary/asciidoctor.ts'
import { KINDS } from '../src/vocabulary/kinds.ts'
import { lowered } from './lowering.js'

const warningsOf = async (source, options) => (await lowered(`== A\n\n${source}`, options)).warnings
const TABLE = '|===\n|a\n|==='

test.each([
  ['[sidebr]\n--\na\n--', ':4 near-miss "sidebr" has no effect here; did you mean "sidebar"?'],
  ['[tip]\na', 'did you mean "TIP"?'],
  ['[sorce,language=js]\n----\na\n----', 'did you mean "source"?'],
  ['[plantum,alt=A,width=3]\n----\na\n----', 'did you mean "plantuml"?'],
  ['[squar]\n* a', 'did you mean "square"?'],
  ['[horizontl]\na:: b', 'did you mean "horizontal"?'],
  ['[discret]\n== B', 'did you mean "discrete"?'],
  [`[%heder]\n${TABLE}`, 'did you mean "%header"?'],
  ['[%fragment]\na', 'did you mean "%step"?'],
  ['image::a.png[A,widht=3]', ':3 near-miss "widht" has no effect here; did you mean "width"?'],
  ['image::a.png[background,ssize=cover]', 'did you mean "size"?'],
  ['[source,lang=js]\n----\na\n----', 'did you mean "language"?'],
  ['image::a.png[A,align=centre]', '"centre" is not a value of align; did you mean "center"?'],
  ['image::a.png[A,float=rigth]', 'did you mean "right"?'],
  ['[start=three]\n. a', 'start must be a whole number'],
  ['[source,js,linenums,start=1.5]\n----\na\n----', 'start must be a whole number'],
  ['[class=big]\na', 'did you mean "role"?'],

  ['[cols=4]\na', ':4 ignored "cols" has no effect here; it is for tables'],
  ['[cols=4,options=header]\na', '"cols" and "%header" have no effect here; they are for tables'],
  ['[quote,alt=A]\n____\na\n____', '"alt" has no effect here; it is for pictures'],
  ['[stem]\na', 'it is for ++++ blocks'],
  ['[sidebar]\n====\na\n====', 'it is for paragraphs and -- blocks'],
  ['[horizontal]\n* a', 'it is for description lists'],
  ['[loweralpha]\n* a', 'it is for numbered lists'],
  ['[%hardbreaks]\n* a', 'it is for paragraphs'],
  ['[%step]\n== B', 'it is for blocks'],
  ['=== B\n\n[background-color=red]\n==== C', 'it is for slides'],
  ['a\n\n[transition=zoom]\n<<<\n\nb', 'slides'],
  ['image::a.png[side=left]', 'it is for backgrounds'],
  ['video::a.mp4[opts=modest]', 'it is for YouTube films'],

  ['[step]\n* a', 'did you mean "%step"?'],
  ['[notitle=true]\n== B', 'did you mean "%notitle"?'],
  ['[column.is-half]\n--\na\n--', 'did you mean ".column"?'],
  ['[%big]\na', 'did you mean ".big"?'],
  ['[%step=2]\na', 'did you mean "step=2"?'],
  ['[.big .red]\na', 'did you mean ".big.red"?'],
  ['[source js]\n----\na\n----', 'did you mean "source,js"?'],
  [`[cols:1]\n${TABLE}`, 'did you mean "cols=1"?'],
  ['[transition=zoom,%notitle]\n== B', 'did you mean "opts=notitle"?'],
  ['image::a.png[A,.stretch]', 'is no width'],
  ['image::a.png[.stretch]', 'did you mean "role=stretch"?'],

  ['[fancy]\na', "for a role, write [.fancy]; for an extension's block, load the extension"],
  ['[java]\n----\na\n----', 'for a language, write [source,java]'],
  ['[A picture goes here]\na', 'put {empty} before it'],
  ['[style="color: red"]\na', 'for CSS, give it a role'],
  ['[%shout]\na', 'the options here are %hardbreaks and %step'],
  ['image::a.png[align=left,valign=top]', 'starts with data-'],

  ['a\nb image:a.png[with=80]', ':4 near-miss "with" has no effect here; did you mean "width"?'],
  ['a\n\n== B icon:star[rotat=90]', ':5 near-miss "rotat"'],
  ['|===\n|a\n|icon:star[link=a.html,color=red]\n|===', ':5 ignored "color"'],
  ['https://a.example[b,target=_blank]', 'did you mean "window"?'],
  ['https://a.example[E=mc2]', 'put that text in double quotes'],
  ['https://a.example[b,opts=nofollow]', 'links get no rel="nofollow"'],
  ['[#b]\n== B image:a.png[with=80]\n\n<<b>>', ':4 near-miss "with"'],
])('%j gives one warning', async (source, expected) => {
  expect(await warningsOf(source)).toEqual([expect.stringContaining(expected)])
})

test.each([
  '[#a.mine%step,data-mine=1,reftext=A,subs=normal,caption=B,title=C]\na',
  '[.cards%step]\n== B\n\n* a',
  '[fancy]\n* a',
  '[{stepwise}]\n* a',
  '[quote%hardbreaks,Ada,Notes]\na\nb',
  'TIP: a',
  '[NOTE.speaker]\n****\na\n****',
  '"a"\n-- Ada, Notes',
  '> a\n> -- Ada',
  '```js,linenums\na\n```',
  '[,js,linenums]\n----\na\n----',
  '[source,js,%linenums]\na',
  ':source-indent: 0\n:source-linenums-option:\n:source-language: js\n\n----\na\n----',
  ',===\na,b\n,===',
  '3. a\n4. b',
  '[appendix]\n== B\n\n[bibliography]\n== C\n\n* [[[a]]] A\n\n[glossary]\n== D\n\n[glossary]\na:: b',
  '[%loop,background-video=a.mp4,options=muted]\n== B',
  'image::a.png[A,80,60,pdfwidth=50%,scaledwidth=50%]',
  `[%breakable%rotate]\n${TABLE}`,
  'a\n\n[%always,page-layout=landscape]\n<<<\n\nb',
  '[plantuml,target=a,format=svg,opts=inline]\n----\na -> b\n----',
  '[code128,size=20]\n----\na\n----',
  'https://a.example[b^] https://a.example["E=mc2"] mailto:a@a.example[A,Subject] xref:b.adoc#c[] icon:star[2x]',
])('%j is quiet', async (source) => {
  expect(await warningsOf(source)).toEqual([])
})

test.each(['image:Secret.png[visibility=hidden]', 'image:Secret.png[role=Notes]', 'icon:star[class=notes]'])(
  'a mark in %j has no effect, and is reported once',
  async (macro) => {
    const { deck, warnings } = await lowered(`== A\n\na ${macro}`)
    expect([warnings, deck.lostMarks.length]).toEqual([[expect.stringContaining('the audience sees')], 1])
  },
)

test('a background may have alt text', async () => {
  const { slides, warnings } = await lowered('== A\n\nimage::a.png[background,size=contain,alt=B]')
  expect([slides[0].background, warnings]).toMatchObject([{ image: 'a.png', size: 'contain' }, []])
})

test('the deck holds no such warning, which could tell of a note', async () => {
  const { deck, warnings } = await lowered('== A\n\n[.notes,secret=a]\nb\n\n[visibility=hidden,secret=a]\n== B')
  expect(warnings).toHaveLength(2)
  expect(JSON.stringify(deck)).not.toContain('secret')
})

describe("with someone else's code", () => {
  const extension = (register) => ({ extensions: [{ register }] })
  const anyProcess = function () {
    this.process(() => undefined)
  }

  test('an extension may read any word, and only typos are reported', async () => {
    const options = extension((registry) => registry.treeProcessor(anyProcess))
    expect(await warningsOf('[theorem%boxed,cols=4]\na image:a.png[glow=1]', options)).toEqual([])
    expect(await warningsOf('[sidebr]\na\n\n[%steps]\n* a', options)).toHaveLength(2)
  })

  test("the words of an extension's own block are never typos", async () => {
    const options = extension((registry) =>
      registry.block('shout', function () {
        this.onContexts('paragraph')
        this.process((parent, reader, attributes) =>
          this.createBlock(parent, 'paragraph', reader.getLines(), attributes),
        )
      }),
    )
    expect(await warningsOf('[shout,steps=2]\na', options)).toEqual([])
  })

  test('an extension that sees no block changes nothing', async () => {
    const options = extension((registry) => registry.docinfoProcessor(anyProcess))
    expect(await warningsOf('[cols=4]\na', options)).toHaveLength(1)
  })

  test('a plug-in may read the options of blocks, and gets no other word', async () => {
    const options = { hasPlugins: true }
    expect(await warningsOf('[%boxed%header]\na\n\n[%boxed]\n== B', options)).toEqual([])
    expect(await warningsOf('[%steps]\na\n\n[boxed=1]\nb\n\nicon:star[opts=boxed]', options)).toHaveLength(3)
  })
})

describe('the table of kinds', () => {
  test('has a sample for each kind that can have brackets', () => {
    expect(Object.keys(KIND_SAMPLES).sort()).toEqual(
      Object.keys(KINDS)
        .filter((name) => name !== 'preamble')
        .sort(),
    )
  })

  test('has a home for each word that an editor offers', () => {
    const { blockAttributes, options } = describeVocabulary()
    const homeless = Object.entries({ ...blockAttributes, ...options }).filter(
      ([, { about }]) => !/It is for/.test(about),
    )
    expect(homeless.map(([name]) => name)).toEqual([
      'data-id',
      'data-auto-animate-delay',
      ...Object.keys(ASCIIDOCTOR_BLOCK_ATTRIBUTES),
    ])
    expect(blockAttributes.cols.about).toMatch(/It is for tables\.$/)
  })

  test.each(Object.entries(KIND_SAMPLES))('agrees with the reader of the kind %s', async (name, sample) => {
    const kind = KINDS[name]
    const outcomeOf = async (list) => {
      const { deck, warnings } = await lowered(sample(list), { files: { 'a.bib': '@misc{a, title={A}}' } })
      return { deck: JSON.stringify(deck), isUnread: warnings.some((warning) => warning.includes('no effect here')) }
    }
    const plain = await outcomeOf('zzz=1')
    expect(plain.isUnread).toBe(!kind.toleratesAll)
    expect((await outcomeOf('')).isUnread).toBe(false)

    // A word that is said to have no effect must leave the deck as it is.
    const wrong = []
    for (const [attribute, { values = ['2'] }] of Object.entries(describeVocabulary().blockAttributes)) {
      if (attribute in ASCIIDOCTOR_BLOCK_ATTRIBUTES) continue
      const { deck, isUnread } = await outcomeOf(`${attribute}=${values.at(-1)}`)
      if (isUnread && (kind.attributes.includes(attribute) || deck !== plain.deck)) wrong.push(attribute)
    }
    expect(wrong).toEqual([])
  })
})
