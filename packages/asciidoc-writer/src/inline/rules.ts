// What AsciiDoc looks for in a phrase, in the order in which it does. The patterns follow Asciidoctor's own, because a
// backslash goes away only where that finds a match.

/**
 * The groups of a pattern say what can be done about a match:
 * - `key`: written as a reference, it spoils the match.
 * - `escape`: a backslash before `at`, or else before `key`, turns the match into text.
 * - `start`, `roles`, `end`: where markup starts if not at `key`, the brackets before it, and its closing mark.
 * - `gap`, `joiner`: where `{empty}` or `{wj}` spoils the match.
 */
export interface Rule {
  pattern: RegExp
  /** Outside code and addresses, what it makes is what the author would have liked. */
  isTypographic?: boolean
}

const WORD = String.raw`\p{Alphabetic}\p{N}\p{Pc}`
const ESCAPE = String.raw`(?<escape>\\)?`
const BRACKETS = String.raw`\[(?:|[^]*?[^\\])(?<end>\])`
const FILLED_BRACKETS = String.raw`\[[^]*?[^\\](?<end>\])`
const ROLES = String.raw`(?<roles>\[[^\[\]]+\])?`
const SCHEME = '(?:https?|file|ftp|irc)'
const ID = String.raw`[\p{Alphabetic}_:][${WORD}\-:.]*`
const SECRET = '(?:[Nn]ote|NOTE|[Ss]peaker|[Aa]side|[Hh]id|[Vv]isib|solution)'

const rule = (source: string, extra: Partial<Rule> = {}): Rule => {
  // Most decks need few of the patterns, and those with classes of letters are slow to compile.
  let pattern: RegExp | undefined
  return {
    ...extra,
    get pattern() {
      pattern ??= new RegExp(source, 'dgmu')
      return pattern
    },
  }
}

const doubled = (mark: string) => rule(`${ESCAPE}${ROLES}(?<key>${mark}${mark})[^]+?(?<end>${mark}${mark})`)
const single = (mark: string, notAfter = '', notBefore = '') =>
  rule(
    String.raw`(?:^|(?<escape>\\)|[^${WORD};:}${notAfter}])${ROLES}(?<key>${mark})(?:\S|\S[^]*?\S)(?<end>${mark})(?![${WORD}${notBefore}])`,
  )
const curled = (mark: string, notAfter = '') =>
  rule(String.raw`(?:^|[^${WORD};:}${notAfter}])(?<key>${mark})\x60(?:\S|\S[^]*?\S)\x60${mark}(?![${WORD}])`)
const raised = (mark: string) => rule(String.raw`${ESCAPE}${ROLES}(?<key>${mark})\S+?(?<end>${mark})`)
const macro = (name: string, rest: string) => rule(`${ESCAPE}(?<at>${name})(?<key>:)${rest}`)
const replaced = (first: string, rest: string, extra?: Partial<Rule>) => rule(`${ESCAPE}(?<key>${first})${rest}`, extra)

const BLOCK_START = [
  String.raw`(?:[-\u2022>]|\*+|\.+|=+|#+|\d+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:\d+|\.)>)[ \t]`,
  String.raw`(?:=+|\*+)[\u00a0\u202f]|\.\.?[^ \t.]|\/\/|\x60{3}| \+$`,
  String.raw`:!?[${WORD}][^:\n]*:(?:\s|$)|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t]`,
  String.raw`\\?[${WORD}][${WORD}\-]*::.*\[.*\]$`,
  // A delimiter, a rule, or what would underline the line above.
  String.raw`(?:[-=~^+]+|([*_.'<])\2{2,}|[|,:!]={3,}|_ +_ +_)$`,
].join('|')

/** Those that look at lines as they are typed. Which of them apply depends on the place. */
export const LINE_RULES = {
  blockStart: rule(`^(?<gap>)(?=${BLOCK_START})`),
  laterBlockStart: rule(String.raw`(?<=\n)(?<gap>)(?=${BLOCK_START})`),
  attributeLine: rule(String.raw`^\[.*\](?<gap>)$`),
  laterAttributeLine: rule(String.raw`\n\[.*\](?<gap>)$`),
  term: rule(String.raw`(?:::|;;)(?<gap>)(?=[ \t]|$)`),
  // With the colons and the description after them, these would start a block.
  startOfTerm: rule(String.raw`^(?<gap>)(?=[\[:.])`),
  endOfTerm: rule(':(?<gap>)$'),
  startOfItem: rule(String.raw`(?<![^])(?<gap>)(?=\[[ x*]\] |\* \*$| \+$)`),
  startOfCell: rule(String.raw`(?<![^])(?<gap>)(?====+$| \+$)`),
  startOfTitle: rule(String.raw`^(?<gap>)(?=\.)`),
  endOfHeading: rule(String.raw`(?:[ \t]=+|\]\])(?<gap>)$`),
  noTitle: rule(String.raw`^(?<key>!|\\\\?)$`),
  endOfValue: rule(String.raw`(?:[ \t][\\+]|^pass:.*\])(?<gap>)$`),
  spaceAtEdge: rule(String.raw`(?<key>^[^\S \n]|[^\S \n]$)`),
  oldQuotes: rule(String.raw`\x60\x60[^\x60\n]*(?<key>')'`),
} satisfies Record<string, Rule>

export const PASSTHROUGH_RULES = {
  citationWithMarkup: rule(String.raw`(?:cite|citenp|bibitem)(?<key>:)(?!\[[a-z\d, ]+\])(?=[^]*\[)`),
  // All or none, since "{cpp} and C++" would look like a slip.
  plusSigns: rule(String.raw`(?<key>\+{2,}(?=[^]*\+)|(?<=\{plus\}[^]*)\+{2,})`),
  dollarSigns: rule(String.raw`(?<key>\$)\$[^]*?\$\$`),
  pass: rule(String.raw`pass(?<key>:)(?:[a-z]+(?:,[a-z\-]+)*)?${BRACKETS}`),
  oldLiteral: rule(String.raw`[\[ ]x-\](?<gap>)(?=\x60)`),
  escapedLiteral: rule(String.raw`(?<key>\\)(?:\[[^\[\]]+\])?\+(?:\S|\S[^]*?\S)\+(?![${WORD}])`),
  literal: rule(String.raw`(?:^|[^${WORD};:\\])(?<key>\+)(?:\S|\S[^]*?\S)(?<end>\+)(?![${WORD}])`),
  formula: macro('stem|latexmath|asciimath', String.raw`(?:[a-z]+(?:,[a-z\-]+)*)?${FILLED_BRACKETS}`),
} satisfies Record<string, Rule>

export const QUOTE_RULES = {
  '**': doubled(String.raw`\*`),
  '*': single(String.raw`\*`),
  doubleQuotes: curled('"'),
  singleQuotes: curled("'", '`'),
  '``': doubled('`'),
  '`': single('`', '"\'`', '"\'`'),
  __: doubled('_'),
  _: single('_'),
  '##': doubled('#'),
  '#': single('#', '&'),
  '^': raised(String.raw`\^`),
  '~': raised('~'),
} satisfies Record<string, Rule>

export const ATTRIBUTE_RULES = {
  directive: rule(String.raw`(?<key>\{)(?:set|counter2?):.*?\}`),
  escapedBrace: rule(String.raw`\{[${WORD}][${WORD}\-]*(?<key>\\)\}`),
  attribute: replaced(String.raw`\{`, String.raw`[${WORD}][${WORD}\-]*\}`),
} satisfies Record<string, Rule>

export const LATER_RULES = {
  sign: replaced(String.raw`\(`, String.raw`(?:C|R|TM)\)`),
  spacedDash: rule(String.raw`(?:[ \n]|^|(?<escape>\\))(?<key>-)-(?:[ \n]|$)`),
  dash: rule(`[${WORD}]${ESCAPE}(?<key>-)-(?=[${WORD}])`),
  ellipsis: replaced(String.raw`\.`, String.raw`\.\.`, { isTypographic: true }),
  closingQuote: replaced('`', "'"),
  apostrophe: rule(String.raw`[\p{Alphabetic}\p{N}]${ESCAPE}(?<key>')(?=\p{Alphabetic})`, { isTypographic: true }),
  rightArrow: replaced('[-=]', '&gt;'),
  leftArrow: replaced('&lt;', '[-=]'),
  entity: replaced('&amp;', String.raw`(?:[a-zA-Z]{2,}\d{0,2}|#\d{2,6}|#x[\da-fA-F]{2,5});`),

  citation: macro(String.raw`\b(?:cite|citenp|bibitem)`, String.raw`\[[^\[\]]+\]`),
  image: macro('image|icon', String.raw`[^:\s\[](?:[^\n\[]*[^\s\[])?${BRACKETS}`),
  indexMacro: rule(`indexterm2?(?<key>:)${FILLED_BRACKETS}`),
  hiddenIndexTerm: rule(String.raw`(?<key>\()(?=\(\([^]*\)\))`),
  indexTerm: replaced(String.raw`\(`, String.raw`\([^]+?\)\)(?!\))`),
  escapedUrl: rule(String.raw`(?<key>\\)&lt;\\?${SCHEME}:`),
  url: rule(
    String.raw`(?:^|(?<start>link:)|[ \t\u00a0>()\[\];"'])${ESCAPE}(?<at>${SCHEME})(?<key>:)\/\/` +
      String.raw`(?:[^\s\[\]]+${BRACKETS}|(?<=&lt;\\?\w+:\/\/)\S+?&gt;|[^\s\[\]<]*[^\s,.?!\[\]<)])`,
  ),
  link: macro('link|mailto', String.raw`(?:|[^:\s\[][^\s\[]*)${BRACKETS}`),
  mail: rule(
    String.raw`(?:(?<escape>\\)|(?<inert>[>:\/]))?(?<at>[${WORD}])(?:&amp;|[${WORD}\-.%+])*` +
      String.raw`(?<key>@)[\p{Alphabetic}\p{N}][\p{Alphabetic}\p{N}_\-.]*\.[a-zA-Z]{2,5}\b`,
  ),
  anchorMacro: rule(`anchor(?<key>:)${ID}${BRACKETS}`),
  anchor: replaced(String.raw`\[`, String.raw`\[${ID}(?:, *.+?)? ?\]\]`),
  xrefMacro: rule(String.raw`xref(?<key>:)[${WORD}#\/.:\{][^]*?${BRACKETS}`),
  xref: replaced('&lt;', String.raw`&lt;[${WORD}#\/.:\{][^]*?(?<end>&gt;)&gt;`),
  footnote: macro('footnote(?:ref)?', String.raw`[${WORD}\-]*${BRACKETS}`),
  lineBreak: rule(String.raw` (?<key>\+)$`),
} satisfies Record<string, Rule>

const NAME_STARTS = String.raw`(?<![\w\\:.\/@\-])`
const OWN_MACRO = '(?:image|icon|link|mailto|xref|anchor|footnote|indexterm|pass|stem|latexmath|asciimath):[^:]'

/** crossdeck warns of text that looks like a macro that nothing took, or like the mark of a note, however it was escaped. */
export const WARNING_RULES = {
  unknownMacro: rule(
    String.raw`${NAME_STARTS}(?!${OWN_MACRO})[a-z][a-z\d_\-]{1,30}(?<joiner>)(?=:[^\s\[\]]*\[(?:[^\]\[\n]*=[^\]\[\n]*)?\])`,
  ),
  knownMacro: rule(
    String.raw`${NAME_STARTS}(?:kbd|btn|menu|emoji|gist|man|barcode|asciinema|tweet|twitter|glossterm|javadoc)(?<joiner>)(?=:[^\s\[\]]*\[.*\])`,
  ),
  loneMacro: rule(
    String.raw`(?:^|>)(?:[a-z][a-z\d_\-]{1,30}(?=::)|video|audio|include|toc|bibliography|plantuml|mermaid|graphviz|chart|qrcode)(?<joiner>)(?=:[^\s\[\]]*\[[^\]\[\n]*\](?:$|<| \+$))`,
  ),
  markOfNote: rule(String.raw`(?:^|>)[ \t]*(?<joiner>)(?=(?:\[|\{\.)[^\]\n<]*?${SECRET})`),
  markInOtherBrackets: rule(
    String.raw`^(?<joiner>)(?=(?:[\{(\uff08\uff3b\u3010]|&lt;)+ ?(?=\S*[.=])\S*?${SECRET}|NOTE\.\w)`,
  ),
  markOfPhrase: rule(String.raw`\[[^\[\]\n<]*?${SECRET}[^\[\]\n<]*\](?<joiner>)(?=#|<|$| \+$)`),
} satisfies Record<string, Rule>

export const RULES = {
  ...LINE_RULES,
  ...PASSTHROUGH_RULES,
  ...QUOTE_RULES,
  ...ATTRIBUTE_RULES,
  ...LATER_RULES,
  ...WARNING_RULES,
}

export type RuleName = keyof typeof RULES
export type LineRuleName = keyof typeof LINE_RULES
