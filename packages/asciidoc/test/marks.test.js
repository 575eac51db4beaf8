import { plainText, slidesOf } from '@crossdeck/ir'
import { forAudience, stripNotes } from '@crossdeck/passes/internal'
import { describe, expect, test } from 'vitest'
import { lowered } from './lowering.js'

const shownOf = (deck) => slidesOf(deck).map((slide) => plainText(slide).replaceAll('\n', ' '))

describe('a mark takes effect', () => {
  test.each([
    ['[.notes]\n[role=big]\nSecret\n\nSaid', ['A Said']],
    ['[NOTES]\n[source,js]\n----\nSecret\n----', ['A']],
    ['[.notes]\nimage::Secret.png[role=big]', ['A']],
    [':r: notes\n\n[.{r}]\n[role=big]\nSecret', ['A']],
    [':r: big\n\n[.{r}]\nSaid\n\n:r: notes\n\n[.{r}]\nSecret', ['A Said']],
    ['[.big]\n[.notes]\nSecret\n\n[.big]\nSaid\n\n[.notes]\nSecret', ['A Said']],
    ['[visibility=hidden]\nSecret\n\nSaid', ['A Said']],
    ['=== B\n\n[visibility=hidden]\n==== Secret\n\nSecret\n\n===== Secret\n\n==== Said', ['A', 'B Said']],
    ['|===\na|[visibility=hidden]\nSecret\n\nSaid\n|===', ['A Said']],
    ['[visibility=hidden]\nimage::Secret.png[background]\n\nSaid', ['A Said']],
    ['One\n\n[visibility=hidden]\n<<<\n\nSecret\n\n<<<\n\nThree', ['A One', 'A Three']],
    ['[visibility=hidden]\n<<<\n\nSecret\n\n<<<\n\nThree', ['A Three']],
    ['One\n\n[visibility=hidden]\n<<<\n\nimage::Secret.png[background]\n\n<<<\n\nThree', ['A One', 'A Three']],
    ['toc::[levels=5]\n\n== B\n\nb\n\n[visibility=hidden]\n<<<\n\n[discrete]\n=== Secret', ['A B', 'B b']],
  ])('in %j', async (source, expected) => {
    const { deck, warnings } = await lowered(`== A\n\n${source}`)
    expect(JSON.stringify(deck)).toContain('Secret')
    expect(JSON.stringify(stripNotes(deck))).not.toContain('Secret')
    expect([shownOf(deck), warnings]).toEqual([expected, []])
  })
})

describe('a mark that is lost names its line, and keeps the deck from being stripped', () => {
  test.each([
    ['* a\n[.notes]\nSecret', 4, /blank line before it/],
    ['* a\n[.notes]\n--\nSecret\n--', 4, /blank line before it/],
    ['[.notes]\nx\n\n----\n[.notes]\n----\n\n* a\n[.notes]\n* Secret', 11, /blank line before it/],
    ['* a\n\n\n\n** b\n[NOTE.speaker]\n====\nSecret\n====', 8, /"\[NOTE.speaker\]"/],
    ['|===\na|* a\n[visibility=hidden]\nSecret\n|===', 5, /directly above/],
    ['--\n[.notes]\n--\n\nSecret', 4, /directly above/],
    ['a\n\n[.notes]\n<<<\n\nSecret', 5, /page break cannot be a note/],
    ['* a\n+\n[visibility=hidden]\n<<<\n+\nSecret', 6, /move the page break out/],
    ['|===\n|a\n[.notes]\nSecret\n|===', 5, /start the cell with a\|/],
    ['[.notes] Secret', 3, /line of its own/],
    ['a [visibility=hidden]#Secret#', 3, /phrase cannot be hidden/],
    ['include::part.adoc[]', 2, /^part.adoc/],
    ['[.Notes]\nSecret', 4, /"\.Notes" .*did you mean "\.notes"/],
    ['[.ntoes]\n--\nSecret\n--', 4, /did you mean "\.notes"/],
    ['[NOTE.Speaker]\nSecret', 4, /did you mean "\.notes"/],
    ['[NOTE.speakr]\nSecret', 4, /"\.speakr" .*did you mean "\.notes"/],
    ['[.speeker]\n--\nSecret\n--', 4, /did you mean "\.notes"/],
    ['* a\n[.spekaer]\nSecret', 4, /did you mean "\.notes"/],
    ['[.speaker_notes]\n== Secret', 4, /did you mean "\.notes"/],
    ['image::Secret.png[role=notess]', 3, /did you mean "\.notes"/],
    ['a\nb [.Notes]#Secret#', 4, /did you mean "\.notes"/],
    ['[speaker]\n--\nSecret\n--', 4, /"speaker" .*did you mean "\.notes"/],
    ['[ntoes]\nSecret', 4, /did you mean "\.notes"/],
    ['[NOTE,speaker]\n--\nSecret\n--', 4, /did you mean "\.notes"/],
    ['[class=notes]\nSecret', 4, /"class=notes" .*did you mean "\.notes"/],
    ['[roles=notes]\n== Secret', 4, /did you mean "\.notes"/],
    ['[visibility:hidden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[%notes]\nSecret', 4, /did you mean "\.notes"/],
    ['[%hidden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[hidden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[hidden]\nSecret', 4, /did you mean "visibility=hidden"/],
    ['[visiblity=hidden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[visible=hidden]\nSecret', 4, /did you mean "visibility=hidden"/],
    ['[visibility=hiden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[visibility=none]\nSecret', 4, /did you mean "visibility=hidden"/],
    ['a\n\n[visibility=hide]\n<<<\n\nSecret', 6, /did you mean "visibility=hidden"/],
    ['* a\n[.Notes]\nSecret', 4, /did you mean "\.notes"\? .*blank line before it/],
    ['* a\n[visibility=hide]\nSecret', 4, /did you mean "visibility=hidden"/],
    ['--\n[%hidden]\n--\n\nSecret', 4, /did you mean "visibility=hidden"/],
    ['[.Notes]\n[role=big]\nSecret', 5, /"\.Notes" .*did you mean "\.notes"/],
    ['[speaker]\n[quote]\nSecret', 5, /"speaker" .*did you mean "\.notes"/],
    ['[.notes .big]\nSecret', 4, /did you mean "\.notes\.big"/],
    ['[. notes]\nSecret', 4, /did you mean "\.notes"/],
    ['[NOTE speaker]\nSecret', 4, /did you mean "NOTE\.speaker"/],
    ['[speaker notes]\nSecret', 4, /did you mean "\.notes"/],
    ['[%notitle,.notes]\n== Secret', 4, /did you mean "role=notes"/],
    ['image::Secret.png[.notes]', 3, /did you mean "role=notes"/],
    ['image::Secret.png[A picture role=notes]', 3, /did you mean "A picture,role=notes"/],
    ['[role=.notes]\nSecret', 4, /"\.notes" .*did you mean "notes"/],
    ['[role="big,notes"]\nSecret', 4, /did you mean "big notes"/],
    ['[role:notes]\nSecret', 4, /did you mean "\.notes"/],
    ['[Role=notes]\nSecret', 4, /did you mean "\.notes"/],
    ['[%notitle visibility=hidden]\n== Secret', 4, /did you mean "%notitle,visibility=hidden"/],
    ['[state=a visibility=hidden]\n== Secret', 4, /did you mean "state=a,visibility=hidden"/],
    ['[visibility=hidden state=a]\nSecret', 4, /did you mean "visibility=hidden,state=a"/],
    ['[%visibility=hidden]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[hidden=true]\n== Secret', 4, /did you mean "visibility=hidden"/],
    ['[visibility=hiden]\n[visibility=uncounted]\n== Secret', 5, /did you mean "visibility=hidden"/],
    ['[visibility=hidden]\n== H\n\n[.Notes]\n=== Secret', 7, /did you mean "\.notes"/],
    ['[visibility=hidden]\n== H\n\n=== B\n\n[.Notes]\nSecret', 9, /did you mean "\.notes"/],

    [' [.notes]\n Secret', 3, /it must start its line/],
    ['  [.notes]\n--\nSecret\n--', 3, /it must start its line/],
    ['\t[NOTE.speaker]\n====\nSecret\n====', 3, /it must start its line/],
    [' a\n [.aside]\n Secret', 4, /must start its line/],
    ['* a\n\n  [NOTES]\n  Secret', 5, /it must start its line/],
    ['* a\n+\n  [role=notes]\n  Secret', 5, /it must start its line/],
    [' [visibility=hidden]\n== Secret', 3, /it must start its line/],
    [' (.notes)\n Secret', 3, /\[\.notes\] must start its line/],
    ['a\n\t[.notes]\n\tSecret', 4, /line of its own/],

    ['.notes\n--\nSecret\n--', 3, /"\.notes" .*did you mean "\[\.notes\]"/],
    ['.notes\n\n// a\n[%step]\n* Secret', 3, /did you mean "\[\.notes\]"/],
    ['.notes]\nimage::Secret.png[]', 3, /did you mean "\[\.notes\]"/],
    ['.speaker\n****\nSecret\n****', 3, /did you mean "\[\.speaker\]"/],
    ['.notes.big\nSecret', 3, /did you mean "\[\.notes\.big\]"/],
    ['.notes\n== Secret\n\nSecret', 3, /did you mean "\[\.notes\]"/],
    ['.notes\n[discrete]\n== Secret', 3, /did you mean "\[\.notes\]"/],
    ['|===\na|.notes\nSecret\n|===', 5, /did you mean "\[\.notes\]"/],
    ['* a\n.notes\nSecret', 4, /did you mean "\[\.notes\]"\? Leave a blank line/],
    ['* a\n.notes\n--\nSecret\n--', 4, /did you mean "\[\.notes\]"/],
    ['* a\n+\n----\nb\n----\n.notes\n--\nSecret\n--', 8, /did you mean "\[\.notes\]"/],
    ['a:: b\n.aside\nSecret', 4, /did you mean "\[\.aside\]"/],

    [':visibility: hidden\n== Secret', 3, /":visibility: hidden" .*did you mean "\[visibility=hidden\]"/],
    [':data-visibility: hidden\n[%notitle]\n\n== Secret', 3, /did you mean "\[visibility=hidden\]"/],
    [':visiblity: hidden\nSecret', 3, /did you mean "\[visibility=hidden\]"/],
    ['== Secret\n:visibility: hide\n\nSecret', 4, /did you mean "\[visibility=hidden\]"/],
    ['* a\n:visibility: hidden\n== Secret', 4, /did you mean "\[visibility=hidden\]"/],
    [':role: notes\nSecret', 3, /did you mean "\[\.notes\]"/],

    ['(.notes)\nSecret', 3, /"\(\.notes\)" .*give \[\.notes\] a line of its own/],
    ['* a\n(.speaker)\n--\nSecret\n--', 4, /give \[\.notes\] a line of its own/],
    ['a::\n (.notes)\nSecret', 4, /give \[\.notes\] a line of its own/],
    ['a +\n(.notes)\nSecret', 4, /give \[\.notes\] a line of its own/],
    ['<.notes>\nSecret', 3, /give \[\.notes\] a line of its own/],
    ['（.notes）\nSecret', 3, /give \[\.notes\] a line of its own/],
    ['(.notes]\nSecret', 3, /give \[\.notes\] a line of its own/],
    ['{NOTE.speaker}\nSecret', 3, /give \[NOTE\.speaker\] a line of its own/],
    ['NOTE.speaker: Secret', 3, /give \[NOTE\.speaker\] a line of its own/],
    ['(visibility="hidden")\n== Secret', 3, /give \[visibility="hidden"\] a line of its own/],

    ['[.notes]\n--\na\n\n--\nSecret\n--\n\nb\n--', 7, /"--" opens no block but ends the note.* \*{4};.*above line 9/],
    ['[.notes]\n--\na\n--\nSecret\n--\nb\n--', 6, /ends the note/],
    ['[.notes]\n--\n\na\n\n--\n\nSecret\n\n--\n\nb\n\n--', 8, /ends the note/],
    ['[.notes]\n--\n--\nSecret\n--\n--', 5, /ends the note/],
    ['[.notes]\n--\n* a\n+\n--\nSecret\n--\n--', 6, /ends the note/],
    ['[.notes]\n--\na\n\n[.notes]\n--\nSecret\n--\n--', 7, /ends the note/],
    ['* a\n+\n[.notes]\n--\nb\n\n--\nSecret\n--\n--', 9, /ends the note/],
    ['[.notes]\n--\na\n\n--\nb\n\n[.notes]\n--\nc\n--\nSecret\n--\n--', 13, /ends the note/],
    ['[NOTE.speaker]\n====\n.Title\n====\n\nSecret\n\n====\nb\n====', 5, /such as ======;/],
    ['[visibility=hidden]\n****\na\n\n****\nSecret\n****\n****', 7, /ends the hidden block/],
    ['[.notes]\n____\na\n\n[quote]\n____\n[verse]\n____\nb\n____\n\nSecret\n____\n____', 7, /ends the note/],
    ['|===\na|\n[.notes]\n--\na\n\n--\nSecret\n--\n--\n|===', 9, /ends the note/],
    ['[.notes\nSecret', 3, /give \[\.notes\] a line of its own/],
    ['{.notes}\nSecret', 3, /give \[\.notes\] a line of its own/],
    ['|===\n|[.Notes]\nSecret\n|===', 4, /give \[\.notes\] a line of its own/],
  ])('%j', async (source, line, advice) => {
    const { deck, warnings } = await lowered(`== A\n\n${source}`, { files: { 'part.adoc': '* a\n[.notes]\nSecret\n' } })
    expect(warnings.filter((warning) => warning.includes('did you mean')).length).toBeLessThan(2)
    const lost = warnings.filter((warning) => warning.includes('the audience sees'))
    expect(lost).toEqual([expect.stringMatching(advice)])
    expect(() => stripNotes(deck)).toThrow(
      expect.objectContaining({ code: 'lost-mark', position: expect.objectContaining({ line }) }),
    )
  })

  test('above the title, misspelt', async () => {
    const { deck } = await lowered('[%hidden]\n= Secret\n\n== A')
    expect(() => stripNotes(deck)).toThrow(/did you mean "visibility=hidden"/)
  })

  test.each([':visibility: hidden\n== Secret', '= T\n:visibility: hidden\n\n== Secret'])(
    'in the header of %j',
    async (source) => {
      const { deck } = await lowered(source)
      expect(() => stripNotes(deck)).toThrow(/did you mean "\[visibility=hidden\]"/)
    },
  )

  test('above the title', async () => {
    const { warnings } = await lowered('[visibility=hidden]\n= Secret\n\n== A')
    expect(warnings).toEqual([expect.stringMatching(/^talk.adoc:1 lost-mark .*:title-slide-visibility:/)])
  })
})

test.each([
  '----\n* a\n[.notes]\nx\n----',
  '[source,asciidoc]\n--\n[visibility=hidden]\n== B\n--',
  '////\n* a\n[.notes]\n////',
  '[comment]\n--\n* a\n[.notes]\n--',
  'ifdef::no[]\n* a\n[.notes]\nendif::[]',
  'Write `[.notes]`',
  'Write [.notes] above it, and see the [notes]',
  '|===\nl|[.notes]\n|===',
  '[.nodes.votes.hidden]\nx',
  '[.speakers.speak.sneaker.seeker]\nx',
  'image::a.png[hidden]',
  'image::a.png[speaker]',
  '[quote,speaker]\nx',
  '[NOTE]\nx',
  '[.notes%hidden]\nx',
  '[.notes]\n[.Notes]\nx',
  '[quote,Ada,Lecture notes]\nx',
  '[.release-notes.speaker_bio]\nx',
  '[role="margin side-notes"]\nx',
  '.Notes\nx',
  '.Why visibility=hidden keeps its space\nx',
  '[#notes]\n== Notes',
  '[... the speaker pauses] and goes on',
  '[Notes *in bold* follow] below',
  'image::a.png[The speaker notes]',
  '[literal]\n [.notes]\n x',
  '....\n [.notes]\n.notes\n(.notes)\n:visibility: hidden\n....',
  '[source,asciidoc]\n--\n.notes\n:visibility: hidden\n--\n\nx',
  '////\n.notes\n////\nx',
  ' $ ls -a\n .git\n .notes',
  ' [notes]\n path = a',
  '.Speaker\nx',
  '.Speaker notes\n--\nx\n--',
  '.notes.txt\n----\nx\n----',
  '.`.notes`\nx',
  '== notes\n\nx',
  '* .notes\n* visibility=hidden',
  '(notes)\n(speaker)\n(.note)\n(see .notes)',
  'The *role* (.notes) and `(.notes)`',
  ':visibility: public\n:role: speaker\n:notes:\n:hidden: true\n\nx',
  ':visibility: hidden\n\nx\n\n[visibility={visibility}]\n== B',
  '[.notes]\n--\n [.notes]\n\n.notes\n[.Notes]\nx\n--',
  '[visibility=hidden]\n== H\n\n [.notes]',
  '[.notes]\n--\na\n--\n\nb\n\n--\nc\n--',
  '[.notes]\n--\na\n\n--\n\nb\n\n--\nc\n--',
  '[.notes]\n--\na\n--\n--\nb\n--',
  '[.notes]\n----\na\n----\n\nType this:\n----\nb\n----',
  '[.notes]\n--\na\n--\nb\n[open]\n--\nc\n--',
  '[.notes]\n--\na\n--\n* b\n+\n--\nc\n--',
  '[.notes]\n****\na\n\n--\nb\n--\n****',
  '--\n[.notes]\n====\na\n====\n--\n--\n====\nb\n====\n--',
])('in %j it is text, another word, or not there', async (source) => {
  const { deck, warnings } = await lowered(`== A\n\n${source}`)
  expect([warnings, deck.lostMarks]).toEqual([[], undefined])
})

test.each([
  ['[note]\nx', /:4 near-miss .*write "NOTE" or "\.notes"/],
  ['[#notes]\n--\nx\n--', /:4 near-miss .*did you mean "\.notes"/],
])('%j may be meant as it stands, so it is only a warning', async (source, warning) => {
  const { deck, warnings } = await lowered(`== A\n\n${source}`)
  expect([warnings, deck.lostMarks]).toEqual([[expect.stringMatching(warning)], undefined])
})

test.each([true, false])(
  "a style that is an extension's own is no slip (it keeps the attributes: %s)",
  async (keeps) => {
    const register = (registry) =>
      registry.block('speaker', function () {
        this.onContexts('paragraph')
        this.process((parent, reader, attributes) =>
          this.createBlock(parent, 'paragraph', reader.getLines(), keeps ? attributes : {}),
        )
      })
    const { deck, warnings } = await lowered('== A\n\n[speaker]\nAda', { extensions: [{ register }] })
    expect([shownOf(stripNotes(deck)), warnings]).toEqual([['A Ada'], []])
  },
)

describe('what is hidden gives the audience nothing', () => {
  test.each(['[visibility=hidden]\n== H\n\na.footnote:f[Secret]', '== H\n\n[visibility=hidden]\na.footnote:f[Secret]'])(
    'a footnote from %j',
    async (source) => {
      const { deck, warnings } = await lowered(`${source}\n\n== A\n\nb.footnote:f[]`)
      expect(JSON.stringify(stripNotes(deck))).not.toContain('Secret')
      expect(warnings).toEqual([expect.stringMatching(/:8 broken-reference .*hidden slide.*write the text here/)])
    },
  )

  test('and takes nothing from them', async () => {
    const { deck } = await lowered('++++\n<style>a{}</style>\n++++\n\n[visibility=hidden]\n== A\n\n== A\n\n<<_a_2>>')
    expect(forAudience(deck, { keepsNotes: true }).slides).toMatchObject([
      { blocks: [{ html: '<style>a{}</style>' }, { inlines: [{ type: 'xref', target: '_a_2' }] }] },
    ])
  })
})
