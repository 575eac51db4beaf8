import { readFileSync } from 'node:fs'
import path from 'node:path'
import { getResolvedPDFJS } from 'unpdf'
import { expect, test } from 'vitest'
import { crossdeck } from './support/cli.js'
import { folderWith, ROOT } from './support/files.js'
import { readPdf, tagsOf } from './support/pdf.js'
import { brokenRules, needVerapdf } from './support/verapdf.js'

const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="20"/></svg>'
const rows = Array.from({ length: 40 }, (_, index) => `|Row${index} |`).join('\n')
const TALK = `= Tides & <waves>
Ana Roe
:stem: latexmath
:slides-footer: Sea school
:slides-number:
:slides-logo: dot.svg

== Text

See https://example.org/[the *tables*] and <<last>>.footnote:[Since 1833]

* One
** Inner

//-

Ebb:: Out

++++
<h5>Deep</h5><p lang="fr">Bonjour <span lang="de_CH">Welt</span></p>
<p style="text-shadow:1px 1px red">Shaded</p><p style="filter:blur(1px)">Blurred</p>
++++

[.notes]
Say stem:[y^2]

== Cells

|===
|A |B |C

2+|Wide .2+|Tall
|Left |
|===

[source,text]
----
one
two
----

== Pictures

image::dot.svg[background,alt=Open sea]

image::dot.svg[A buoy,link=buoy.html]

image::dot.svg[A float,40,opts=interactive]

[graphviz]
----
digraph { rankdir=LR; Ebb -> Flood; Ebb [URL="https://example.org/ebb"] }
----

[stem]
++++
\\frac{a}{b} = \\sqrt{2}
++++

== Chart

.Height
[chart,bar]
----
Day,High,Low
Mon,3,1
Tue,5,2
----

== !

== Faint

++++
<div style="opacity:.5;background:linear-gradient(red,blue)"><p>One</p><p>Two</p></div>
++++

[#last]
== Long

|===
|Name |Empty

${rows}
|===
`
const LACKING = `= Lacking

== Box

Fine

A ${String.fromCodePoint(0x10fffd)} here

== Picture

++++
<img src="dot.svg">
++++
`

/** Several of these characters share a glyph, and some have none of their own. */
const SCRIPTS = '== Office\n\n👩‍🎓 🇩🇪 ❤️ 1️⃣ السلام עִבְרִית a\u00adb\ufeffc\n'

async function exported(talk, flags = '') {
  const folder = folderWith({ 'talk.adoc': talk, 'dot.svg': DOT })
  const { code, stderr } = await crossdeck(`export talk.adoc ${flags}`, folder)
  expect(code, stderr).toBe(0)
  const pdf = await readPdf(readFileSync(path.join(folder, 'talk.pdf')))
  const { metadata } = await pdf.pdf.getMetadata()
  return { ...pdf, stderr, metadata, tags: await tagsOf(pdf) }
}

test('the tags say what each part of a slide is, in reading order, and leave out decoration', async () => {
  const { tags, pages, metadata, stderr } = await exported(TALK, '--notes')
  expect(stderr).not.toContain('not-pdf-ua')
  expect(tags.slice(0, 5)).toEqual([
    'Sect(H1(Tides & <waves>) P(Ana Roe))',
    'Sect(H2(Text) P(See Link(the Span(tables)) and Link(Long) . Reference(1))' +
      ' L(LI(Lbl() LBody(P(One) L(LI(Lbl() LBody(P(Inner))))))) L(LI(Lbl(Ebb) LBody(P(Out))))' +
      ' H3(Deep) P@fr(Bonjour Span@de-CH(Welt)) P(Shaded) Note(1. Since 1833) P(Sea school)' +
      ' Div(P(Say Formula[y squared])) Figure[Blurred])',
    'Sect(H2(Cells) Table(TR(TH(A) TH(B) TH(C)) TR(TD(Wide) TD(Tall)) TR(TD(Left))) Div(Div(P(Code(one)) P(Code(two)))))',
    'Sect(H2(Pictures) P(Link(Figure[A buoy])) Figure[A float] P(Figure[Ebb, Flood] Link[Ebb])' +
      ' Formula[a over b equals the square root of 2] Figure[Open sea])',
    'Sect(H2(Chart) Figure[Height. Mon: High 3, Low 1; Tue: High 5, Low 2] Caption(Figure 1. Height))',
  ])
  const descriptions = async (page) => (await page.getAnnotations()).map(({ contentsObj }) => contentsObj.str)
  expect(new Set(await descriptions(pages[1]))).toEqual(new Set(['the tables', 'Long']))
  expect(new Set(await descriptions(pages[3]))).toEqual(new Set(['A buoy', 'Ebb']))
  expect([metadata.get('dc:title'), metadata.get('pdfuaid:part')]).toEqual(['Tides & <waves>', '1'])
})

test('a handout has the tags and bookmarks of its slides, and each note follows its slide', async () => {
  const { pdf, tags, bookmarks } = await exported(TALK, '--handout 3 --notes --slides 1-4')
  expect(bookmarks).toEqual(['Tides & <waves>', 'Text', 'Deep', 'Cells', 'Pictures'])
  expect(await pdf.getPageIndex((await pdf.getOutline())[0].items.at(-1).dest[0])).toBe(1)
  expect(tags[0].match(/H\d|Formula\[.*?\]/g)).toEqual(['H1', 'H2', 'H3', 'Formula[y squared]', 'H2'])
})

test('a formula has words in English, and signs in another language', async () => {
  const formulas = {
    '\\sum_{i=1}^n x_i^2': ['the sum from i equals 1 to n of x sub i squared', '∑_(i = 1)^(n) x_i^2'],
    '\\frac{a+b}{2} \\le \\pi': ['the quantity a plus b, end quantity, over 2 is at most pi', '(a + b) / 2 ≤ π'],
    "\\hat{f}' \\phantom{y}": ['f hat prime', 'f ˆ ′'],
    '\\begin{matrix}1&2\\\\3&4\\end{matrix}': ['1, 2; 3, 4', '1, 2; 3, 4'],
  }
  const text = Object.keys(formulas)
    .map((formula) => `stem:[${formula}]`)
    .join(' ')
  const { tags } = await exported(
    `:stem: latexmath\n\n== A\n\n${text}\n\n== B\n\n+++<span lang="de">+++${text} +++</span>+++`,
  )
  for (const [index, page] of tags.entries())
    expect([...page.matchAll(/Formula\[(.*?)\]/g)].map(([, alt]) => alt)).toEqual(
      Object.values(formulas).map((each) => each[index]),
    )
})

test('a formula has its own alt text, and so has an image that does not load', async () => {
  const drawing = DOT.replace('<svg', '<svg class="formula" aria-hidden="true"')
  const formula = `<span>${drawing}<span class="reader-text"><math alttext="The height"><mi>h</mi></math></span></span>`
  const { tags } = await exported(`== A\n\n+++${formula}+++\n\nimage::absent.png[A buoy]\n\nAfter`)
  expect(tags).toEqual(['Sect(H1(A) P(Formula[The height]) Figure[A buoy] P(After))'])
})

test('where a line wraps, the tags have a space between the words', async () => {
  const words = Array(60).fill('tide').join(' ')
  const { pages } = await exported(`== A\n\n${words}`)
  const { fnArray, argsArray } = await pages[0].getOperatorList()
  const { OPS } = await getResolvedPDFJS()
  const glyphs = argsArray.filter((_, index) => fnArray[index] === OPS.showText).flat(2)
  expect(glyphs.map(({ unicode }) => unicode).join('')).toBe(`A${words}`)
})

test('a file that cannot conform does not claim to, and warnings name the lines', async () => {
  const { stderr, metadata, tags } = await exported(LACKING)
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^talk.adoc:9: warning: a picture on this slide has no alt text, .* \[not-pdf-ua\]$/),
    expect.stringMatching(/^talk.adoc:7: warning: no font has ".+" \(U\+10FFFD\), .* \[not-pdf-ua\]$/),
  ])
  expect(metadata.get('pdfuaid:part')).toBeNull()
  expect(tags[1]).toContain('P(Fine)')
})

test('nor does a file whose language is no valid tag', async () => {
  const { stderr, metadata } = await exported(
    '== A\n\n+++<script>document.documentElement.lang = "no such!"</script>+++',
  )
  expect(stderr).toMatch(/names no valid language, .* \[not-pdf-ua\]/)
  expect(metadata.get('pdfuaid:part')).toBeNull()
})

test('veraPDF passes the examples and each kind of PDF, and fails the file that claims nothing', {
  timeout: 600_000,
}, async (context) => {
  needVerapdf(context)
  const folder = folderWith({ 'talk.adoc': TALK, 'lacking.adoc': LACKING, 'scripts.adoc': SCRIPTS, 'dot.svg': DOT })
  const exports = {
    'talk.pdf': [ROOT, 'examples/talk/talk.adoc --steps'],
    'review.pdf': [ROOT, 'examples/review/review.adoc --handout 6'],
    'course.pdf': [ROOT, 'examples/course/week1/slides.adoc --notes'],
    'plain.pdf': [folder, 'talk.adoc -b deckjs'],
    'handout.pdf': [folder, 'talk.adoc -b dzslides --handout 3 --notes'],
    'lacking.pdf': [folder, 'lacking.adoc'],
    'scripts.pdf': [folder, 'scripts.adoc'],
  }
  const warned = []
  for (const [name, [cwd, command]] of Object.entries(exports)) {
    const { code, stderr } = await crossdeck(`export ${command} -o ${path.join(folder, name)}`, cwd)
    expect(code, stderr).toBe(0)
    if (stderr.includes('[not-pdf-ua]')) warned.push(name)
  }
  expect(await brokenRules(Object.keys(exports).map((name) => path.join(folder, name)))).toEqual({
    ...Object.fromEntries(Object.keys(exports).map((name) => [name, []])),
    'lacking.pdf': ['5-1', '7.21.7-1', '7.21.8-1', '7.3-1'],
    // That depends on the machine's fonts.
    'scripts.pdf': warned.includes('scripts.pdf') ? ['5-1', '7.21.7-1', '7.21.8-1'] : [],
  })
})
