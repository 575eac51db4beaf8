// The deck that the figures are stated on, and its Markdown twin for Marp: a fifth each of code, stepped lists and
// tables, and the rest prose. Every slide has a note, and three in four are in a stack.
const listing = (n) =>
  [
    `function scale${n}(values) {`,
    `  const top = values.reduce((a, b) => a + b, ${n})`,
    '  return top / values.length',
    '}',
  ].join('\n')

const BODIES = [
  {
    asciidoc: (n) => `[source,js]\n----\n${listing(n)}\n----`,
    markdown: (n) => `\`\`\`js\n${listing(n)}\n\`\`\``,
  },
  {
    asciidoc: (n) =>
      `[%step]\n* A *strong* point ${n}\n* A _soft_ one\n* One in \`code\`\n* https://example.org/${n}[A link]`,
    markdown: (n) =>
      `* A **strong** point ${n}\n* A _soft_ one\n* One in \`code\`\n* [A link](https://example.org/${n})`,
  },
  {
    asciidoc: (n) => `|===\n|X |Y |Z\n\n|1 |2 |${n}\n|3 |4 |5\n|===`,
    markdown: (n) => `|X|Y|Z|\n|-|-|-|\n|1|2|${n}|\n|3|4|5|`,
  },
  ...Array(2).fill({
    asciidoc: (n) =>
      `Sentence number ${n} has *strong* and _soft_ words, and runs on for about a line.\n\nTIP: Less is more.`,
    markdown: (n) =>
      `Sentence number ${n} has **strong** and _soft_ words, and runs on for about a line.\n\n> Less is more.`,
  }),
]

const eachSlide = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index + 1, BODIES[(index + 1) % BODIES.length])).join('\n')

export const asciidocDeck = (count) =>
  `= A benchmark: in slides\nAda Example\n:source-highlighter: highlight.js\n\n${eachSlide(count, (n, body) => `${n % 4 === 1 ? '==' : '==='} Slide ${n}\n\n${body.asciidoc(n)}\n\n[.notes]\n--\nTalk about point ${n}.\n--\n`)}`

const DIAGRAMS = [
  (n) => `[mermaid]\n----\ngraph LR\n  A[Ebb ${n}] --> B[Slack] --> C[Flood]\n----`,
  (n) => `[plantuml]\n----\nShip -> Harbour: berth ${n}?\nHarbour --> Ship: at high water\n----`,
  (n) => `[graphviz]\n----\ndigraph { "Moon ${n}" -> Tide; Sun -> Tide }\n----`,
]
const formula = (n) => `[latexmath]\n++++\nh_{${n}} = \\sum_{k=1}^{${n}} A_k \\cos(\\omega_k t + \\phi_k)\n++++`

/** The deck of 100 slides, with a diagram on ten of them and a formula on twenty. */
export const illustratedDeck = () =>
  asciidocDeck(100).replace(/^=+ Slide (\d+)$/gm, (heading, n) => {
    if (n % 10 === 3) return `${heading}\n\n${DIAGRAMS[n % DIAGRAMS.length](n)}`
    return n % 5 === 4 ? `${heading}\n\n${formula(n)}` : heading
  })

export const PHOTOS = Array.from({ length: 6 }, (_, index) => `photo-${index + 1}.jpg`)

/** Like a real talk: 40 slides, with two diagrams of each kind, eight formulas and six photos, half of them backgrounds. */
export function talkDeck() {
  const extras = [
    ...[1, 2].flatMap((n) => DIAGRAMS.map((diagram) => diagram(n))),
    ...Array.from({ length: 8 }, (_, index) => formula(index + 1)),
    ...PHOTOS.map((name, index) => `image::${name}[${index % 2 ? 'background,size=cover' : 'The sky'}]`),
  ]
  return asciidocDeck(40).replace(/^=+ Slide (\d+)$/gm, (heading, n) =>
    n % 2 ? heading : `${heading}\n\n${extras[n / 2 - 1]}`,
  )
}

export const markdownDeck = (count) =>
  `---\nmarp: true\n---\n# A benchmark\n\n${eachSlide(count, (n, body) => `---\n\n## Slide ${n}\n\n${body.markdown(n)}\n\n<!-- Talk about point ${n}. -->\n`)}`
