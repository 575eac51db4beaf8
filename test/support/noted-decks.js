// Generates decks with a marked note or hidden slide in every place that the generator can reach.
import fc from 'fast-check'

/** No note or hidden slide is without it, and nothing else has it. */
export const MARK = 'Zqxjv'
export const SHOWN = 'Public'

const pick = (...values) => fc.constantFrom(...values)
const fill = (templates, ...parts) =>
  fc
    .tuple(pick(...templates), ...parts)
    .map(([template, ...values]) => template.replace(/\$(\d)/g, (_match, n) => values[n - 1]))
const several = (part, separator, maxLength = 3) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator))

const ROLE = pick('notes', 'speaker', 'aside')
const rawNote = (content) =>
  fill(
    [
      '<aside class="notes">$1</aside>',
      "<ASIDE id=a CLASS='big notes'>a<aside>b</aside>$1</ASIDE>",
      '<div class="notes"><div>a</div>$1</div>',
      '<div><span><span class=notes>$1</span></span></div>',
      '<div role="note">$1</div>',
    ],
    content,
  )
const secret = pick(MARK, `a, ${MARK}: b`)
const notedPhrase = fc.oneof(
  fill(['[.notes]#$1#', '[.notes]*$1*', '*a [.notes]##$1##*', '[.notes]#_a_ `$1`#'], secret),
  fill(['+++$1+++'], rawNote(secret)),
  fill(['+++<aside class="notes">+++*$1*+++</aside>+++', '+++<b class="fragment" data-notes="$1">a</b>+++'], secret),
)
const phrase = fill([`${SHOWN} $1`, `$1 ${SHOWN}`], notedPhrase)
const text = fc.oneof(
  phrase,
  fill(['a.footnote:[b +++$1+++]'], rawNote(pick(MARK))),
  fill(
    ['a.footnote:[$1]', 'https://a.example[$1]', '<<t1,$1>>', 'image:shown.png[$1]', 'btn:[$1]'],
    pick(`b [.notes]#${MARK}#`),
  ),
  fill(['<<$1>>'], pick('t1', 't2', 'n1', 'n2', 'r1')),
  pick(
    'a.footnote:f[]',
    'latexmath:[\\m]',
    'latexmath:[\\eqref{e}]',
    'latexmath:[\\sin x]',
    'latexmath:[\\unicode{65}]',
  ),
)
const noteContent = fill(
  [
    '$1',
    '* $1',
    '----\n$1\n----',
    `image::${MARK}.png[$1]`,
    `image::${MARK}.png[background]`,
    'a.footnote:f[$1]',
    '[[n2,$1]]a',
    `[discrete]\n=== $1`,
    `video::${MARK}.webm[]`,
    'latexmath:[\\newcommand{\\m}{\\text{$1}}]',
    'latexmath:[\\renewcommand{\\sin}{\\text{$1}}]',
    'latexmath:[\\unicode[$1\\]{65}]',
    '[latexmath]\n++++\nx \\tag{$1} \\label{e}\n++++',
    '[graphviz]\n----\ndigraph { $1 [id=$1] }\n----',
    '[mermaid]\n----\ngraph LR; $1\n----',
    '[chart]\n----\nMonth,$1\n$1,3\n----',
  ],
  pick(MARK),
)
const noteBlock = fc.oneof(
  fill(
    [
      '[.$1]\n********\n$2\n********',
      `[#n1.$1]\n.${MARK}\n========\n$2\n========`,
      `[.$1]\n${MARK}`,
      `[NOTES]\n========\n$2\n========`,
    ],
    ROLE,
    noteContent,
  ),
  fill(['++++\n$1\n++++'], rawNote(pick(MARK, `<img id="r1" src="${MARK}.png">`))),
  fill(['++++\n<aside class="notes">\n++++\n\n$1\n\n++++\n</aside>\n++++'], noteContent),
  pick(`[%step,data-notes=${MARK}]\n${SHOWN}`, `[markdown]\n....\na <!-- ${MARK} -->\n\n<!--\n${MARK}\n-->\n....`),
)
const hiddenBlock = fill(
  [
    '[visibility=hidden]\n========\n$1\n========',
    '[visibility=hidden]\n<<<\n\n$1\n\n<<<',
    '[.notes]\n[role=big]\n========\n$1\n========',
  ],
  noteContent,
)
const leaf = fc.oneof(
  noteBlock,
  hiddenBlock,
  fill(['$1', '* $1\n** $1', '.$1\nimage::shown.png[]', '[#t2]\n.$1\na', 'a:: $1', 'TIP: $1', '[verse]\n$1'], text),
  fill(['[discrete]\n=== $1', '[subs=+quotes+macros]\n----\na\n----\n\n$1'], phrase),
  pick('toc::[levels=5]', '<<<', '[graphviz]\n....\ndigraph { a }\n....'),
)
const block = fc.oneof(
  leaf,
  fill(['--\n$1\n--', '____\n$1\n____', '* a\n+\n--\n$1\n--', '|===\na|\n$1\n|===', '[%step]\n====\n$1\n===='], leaf),
)
const blocks = several(block, '\n\n//\n\n')
const level = pick('==', '===', '====')
const section = fc.oneof(
  fill(
    ['$1 $2\n\n$3', '[#t1]\n$1 $2\n\n$3', `[data-notes=${MARK}]\n$1 $2\n\n$3`, '[%notitle]\n$1 $2\n\n$3'],
    level,
    phrase,
    blocks,
  ),
  fill([`[.$1]\n$2 ${MARK}\n\n$3\n\n$2= ${MARK}\n\n${MARK}`], ROLE, level, noteContent),
)
const hiddenSection = fill(
  [`[visibility=hidden]\n$1 ${MARK}\n\n$2\n\n<<<\n\n${MARK}`, `[#t1,data-visibility=hidden]\n$1 ${MARK}\n\n$2`],
  level,
  noteContent,
)
const mark = pick('[.notes]', '[NOTES]', '[role=speaker]', '[.big.notes]', '[visibility=hidden]', '[#c.notes%step]')
const misspeltMark = pick('[.Notes]', '[.notes .big]', '[.speaker-notes]')
/** Marks where AsciiDoc drops them, or takes them for text. */
const carelessMark = fill(
  [
    '* a\n$1\n$2',
    '* a\n$1\n--\n$2\n--',
    '. a\n$1\n. $2',
    'a:: b\n$1\n$2',
    '* a\n** b\n\n\n\n*** c\n$1\n$2',
    '|===\n|\n$1\n$2\n|===',
    '|===\na|* a\n$1\n$2\n|===',
    '--\na\n\n$1\n--\n\n$2',
    '$1\n<<<\n\n$2',
    '* a\n+\n$1\n<<<\n+\n$2',
    '$1 $2',
    '[verse]\n____\n$1\n$2\n____',
    '> $1\n> $2',
    '$1\n[role=big]\n$2',
  ],
  fc.oneof({ arbitrary: mark, weight: 4 }, { arbitrary: misspeltMark, weight: 1 }),
  pick(MARK),
)
/** Marks that are indented, or have other brackets or none. */
const strayMark = fill(
  [
    '$1\n$2',
    '$1\n--\n$2\n--',
    '$1\n* $2',
    '$1\n=== $2',
    '* a\n$1\n$2',
    'a:: b\n$1\n$2',
    'a::\n$1\n$2',
    '* a\n$1\n====\n$2\n====',
    '|===\na|\n$1\n$2\n|===',
  ],
  fc.oneof(
    fill([' $1', '\t$1'], mark),
    fill(['($1)', '{$1}', '<$1>', ' ($1)'], pick('.notes', '.aside', 'NOTE.speaker', 'visibility=hidden')),
    pick('.notes', '.speaker', '.notes.big', ':visibility: hidden', ':data-visibility: hidden', ':role: notes'),
  ),
  pick(MARK),
)
/** A marked block that holds one with the same delimiter, which ends it. */
const endedEarly = fill(
  ['$1\n$2\n$3$2\n$4\n$2\n$5$2', '* a\n+\n$1\n$2\n$3$2\n$4\n$2\n$5$2', '======\n$1\n$2\n$3$2\n$4\n$2\n$5$2\n======'],
  mark,
  pick('--', '====', '****', '____', '----', '....'),
  pick('', 'a\n', 'a\n\n', 'a\n\n[.big]\n', 'a\n\n.Title\n', '* a\n+\n'),
  pick(MARK, `* ${MARK}`, `a\n\n${MARK}`),
  pick('', 'a\n', '\na\n'),
)
const opening = fill(
  [
    '',
    '= $1\n:sectnums:\n\n$2',
    '= T: $1\n:slides-footer: a [.notes]#$3#',
    '$2',
    '++++\n<section data-notes="$3">a<aside class="notes">$3</aside></section>\n++++',
  ],
  phrase,
  blocks,
  pick(MARK),
)

const deckOf = (sections) => fill([`:experimental:\n$1\n\n$2\n\n== ${SHOWN}\n\n[.notes]\n${MARK}\n`], opening, sections)
const sections = several(
  fc.oneof({ arbitrary: section, weight: 3 }, { arbitrary: hiddenSection, weight: 1 }),
  '\n\n',
  5,
)
/** Each has at least one slide, and names the files in `FILES`. */
export const notedDecks = deckOf(sections)
/** Like those, with one mark that may have no effect. */
export const carelessDecks = deckOf(fill(['$1\n\n== a\n\n$2'], sections, carelessMark))
/** Like those, with a mark that is indented or has the wrong brackets, or a note that ends early. */
export const mistakenDecks = deckOf(fill(['$1\n\n== a\n\n$2'], sections, fc.oneof(strayMark, endedEarly)))
/** The same marks, each in a deck that has little else. */
export const smallCarelessDecks = fill(['== a\n\n$1'], fc.oneof(carelessMark, strayMark, endedEarly))

export const FILES = { 'shown.png': 'a picture', [`${MARK}.png`]: MARK, [`${MARK}.webm`]: MARK }

/** Whether the mark is in a text, in any letter case, also as the content of an embedded file. */
export const hasMark = (content) => new RegExp(`${MARK}|${btoa(MARK).slice(0, 6)}`, 'i').test(content)
