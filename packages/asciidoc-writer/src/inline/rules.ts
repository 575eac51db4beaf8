// What AsciiDoc looks for in a phrase, in the order in which it does. The patterns follow Asciidoctor's own, because a
// backslash goes away only where that finds a match.

/**
 * The groups of a pattern say what can be done about a match:
 * - `key`: written as a reference, it spoils the match.
 * - `escape`: a backslash before `at`, or else before `key`, turns the match into text.
 * - `start`, `roles`, `end`: where markup starts if not at `key`, the brackets before it, and its closing mark.
 * - `gap`, `joiner`: where `{empty}` or `{wj}` spoils the match.
 * - `inert`: AsciiDoc leaves the match as it is.
 */
export interface Rule {
  matchesIn(text: string): RegExpExecArray[]
  /** What `key` turns into, if that is only better typography. Outside code and addresses it is let happen. */
  becomes?: string
}

const WORD = String.raw`\p{Alphabetic}\p{N}\p{Pc}`
const ESCAPE = String.raw`(?<escape>\\)?`
const BRACKETS = String.raw`\[(?:|[^]*?[^\\])(?<end>\])`
const FILLED_BRACKETS = String.raw`\[[^]*?[^\\](?<end>\])`
const ROLES = String.raw`(?<roles>\[[^\[\]]+\])?`
const SCHEME = '(?:https?|file|ftp|irc)'
const BLOCK_MACRO = 'video|audio|include|toc|bibliography|plantuml|mermaid|graphviz|chart|qrcode'
const ID = String.raw`[\p{Alphabetic}_:][${WORD}\-:.]*`

/** Only a text with the `sign` can match. A pattern with classes of letters is slow to compile, and most are never needed. */
function rule(sign: RegExp, source: string): Rule {
  let pattern: RegExp | undefined
  return {
    matchesIn(text) {
      if (!sign.test(text)) return []
      pattern ??= new RegExp(source, 'dgmu')
      return [...text.matchAll(pattern)]
    },
  }
}

const cheap = (source: string) => rule(/^/, source)
const twice = (mark: string) => new RegExp(`${mark}[^]+${mark}`)

const doubled = (mark: string) =>
  rule(twice(mark + mark), `${ESCAPE}${ROLES}(?<key>${mark}${mark})[^]+?(?<end>${mark}${mark})`)
const single = (mark: string, notAfter = '', notBefore = '') =>
  rule(
    twice(mark),
    String.raw`(?:^|(?<escape>\\)|[^${WORD};:}${notAfter}])${ROLES}(?<key>${mark})(?:\S|\S[^]*?\S)(?<end>${mark})(?![${WORD}${notBefore}])`,
  )
const curled = (mark: string, notAfter = '') =>
  rule(/["']`/, String.raw`(?:^|[^${WORD};:}${notAfter}])(?<key>${mark})\x60(?:\S|\S[^]*?\S)\x60${mark}(?![${WORD}])`)
const raised = (mark: string) => cheap(String.raw`${ESCAPE}${ROLES}(?<key>${mark})\S+?(?<end>${mark})`)
const macro = (name: string, rest: string) =>
  rule(new RegExp(`(?:${name}):`), `${ESCAPE}(?<at>${name})(?<key>:)${rest}`)
const starting = (first: string, rest: string) => rule(new RegExp(first), `${ESCAPE}(?<key>${first})${rest}`)

const BLOCK_START = [
  String.raw`(?:[-\u2022>]|\*+|\.+|=+|#+|\d+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:\d+|\.)>)[ \t]`,
  String.raw`(?:=+|\*+)[\u00a0\u202f]|\.\.?[^ \t.]|\/\/|\x60{3}| \+$`,
  // An attribute entry, an admonition, and a block macro or a directive.
  String.raw`:[^\s:][^:\n]*:(?:\s|$)|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t]|[^\s:\{]+::.*\[.*\]$`,
  // A delimiter, a rule, or what would underline the line above.
  String.raw`(?:[-=~^+]+|([*_.'<])\2{2,}|[|,:!]={3,}|_ +_ +_)$`,
].join('|')

/** Those that look at lines as they are typed. Which of them apply depends on the place. */
export const LINE_RULES = {
  blockStart: cheap(`^(?<gap>)(?=${BLOCK_START})`),
  laterBlockStart: rule(/\n/, String.raw`(?<=\n)(?<gap>)(?=${BLOCK_START})`),
  attributeLine: cheap(String.raw`^\[.*\](?<gap>)$`),
  laterAttributeLine: cheap(String.raw`\n\[.*\](?<gap>)$`),
  term: cheap(String.raw`(?:::|;;)(?<gap>)(?=[ \t]|$)`),
  // With the colons and the description after them, these would start a block.
  startOfTerm: cheap(String.raw`^(?<gap>)(?=[\[:.]|(?:${BLOCK_MACRO}|image|if\w+|endif)::)`),
  endOfTerm: cheap(':(?<gap>)$'),
  startOfItem: cheap(String.raw`(?<![^])(?<gap>)(?=\[[ x*]\] |\* \*$| \+$)`),
  startOfCell: cheap('(?<![^])(?<gap>)(?====+$)'),
  startOfTitle: cheap(String.raw`^(?<gap>)(?=\.)`),
  endOfHeading: cheap(String.raw`(?:[ \t]=+|\]\])(?<gap>)$`),
  noTitle: cheap(String.raw`^(?<key>!|(?:\{backslash\}|\\){1,2})$`),
  endOfValue: cheap(String.raw`(?:[ \t][\\+]|^pass:.*\])(?<gap>)$`),
  // A value in single quotes is searched twice for attributes and citations, so a backslash is not enough.
  singleQuoted: cheap(String.raw`(?<key>\{(?=[^\s\}])|(?<=cite|citenp|bibitem|bibliography):|^'|\\$)`),
  spaceAtEdge: cheap(String.raw`(?<key>^[^\S \n]|[^\S \n]$)`),
  // Ids are collected from the lines, wherever the macro stands.
  anchorMacro: cheap(String.raw`anchor(?<key>:)[^\s\[]+\[`),
  // A citation starts a word, and its brackets must not be taken for the roles of a mark.
  afterCitation: cheap(String.raw`\x97(?<gap>)(?=[*_\x60#^~+])`),
  beforeCitation: rule(/\x96/, String.raw`[${WORD}\\](?<joiner>)(?=\x96)`),
  endOfOldQuotes: cheap("(?<key>')'"),
  oldQuotes: cheap(String.raw`\x60\x60[^\x60\n]*(?<key>')'`),
} satisfies Record<string, Rule>

export const PASSTHROUGH_RULES = {
  citationWithMarkup: cheap(String.raw`(?:cite|citenp|bibitem)(?<key>:)(?!\[[a-z\d, ]+\])(?=[^]*\[)`),
  // All or none, since "{cpp} and C++" would look like a slip.
  plusSigns: rule(/\+\+/, String.raw`(?<key>\+{2,}(?=[^]*\+)|\+{2,}(?<=\{plus\}[^]*))`),
  dollarSigns: cheap(String.raw`(?<key>\$)\$[^]*?\$\$`),
  pass: cheap(String.raw`pass(?<key>:)(?:[a-z]+(?:,[a-z\-]+)*)?${BRACKETS}`),
  oldLiteral: cheap(String.raw`[\[ ]x-\](?<gap>)(?=\x60)`),
  escapedLiteral: rule(/\\[+[]/, String.raw`(?<key>\\)(?:\[[^\[\]]+\])?\+(?:\S|\S[^]*?\S)\+(?![${WORD}])`),
  literal: rule(/\+\S/, String.raw`(?:^|[^${WORD};:\\])(?<key>\+)(?:\S|\S[^]*?\S)(?<end>\+)(?![${WORD}])`),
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
  directive: cheap(String.raw`(?<key>\{)(?:set|counter2?):.*?\}`),
  escapedBrace: rule(/\\\}/, String.raw`\{[${WORD}][${WORD}\-]*(?<key>\\)\}`),
  attribute: starting(String.raw`\{`, String.raw`[${WORD}][${WORD}\-]*\}`),
} satisfies Record<string, Rule>

/** The replacements, the macros and the line break. */
export const LATER_RULES = {
  sign: starting(String.raw`\(`, String.raw`(?:C|R|TM)\)`),
  spacedDash: cheap(String.raw`(?:[ \n]|^|(?<escape>\\))(?<key>-)-(?:[ \n]|$)`),
  dash: rule(/--/, `[${WORD}]${ESCAPE}(?<key>-)-(?=[${WORD}])`),
  ellipsis: { ...starting(String.raw`\.\.\.`, ''), becomes: '&#8230;&#8203;' },
  closingQuote: starting('`', "'"),
  apostrophe: {
    ...rule(/'/, String.raw`[\p{Alphabetic}\p{N}]${ESCAPE}(?<key>')(?=\p{Alphabetic})`),
    becomes: '&#8217;',
  },
  rightArrow: starting('[-=]', '&gt;'),
  leftArrow: starting('&lt;', '[-=]'),
  escapedReference: cheap(String.raw`(?<key>\\)&#\d+;`),
  entity: starting('&amp;', String.raw`(?:[a-zA-Z]{2,}\d{0,2}|#\d{2,6}|#x[\da-fA-F]{2,5});`),

  citation: macro(String.raw`\b(?:cite|citenp|bibitem)`, String.raw`\[[^\[\]]+\]`),
  image: macro('image|icon', String.raw`[^:\s\[](?:[^\n\[]*[^\s\[])?${BRACKETS}`),
  indexMacro: cheap(`indexterm2?(?<key>:)${FILLED_BRACKETS}`),
  hiddenIndexTerm: cheap(String.raw`(?<key>\()(?=\(\([^]*\)\))`),
  indexTerm: starting(String.raw`\(`, String.raw`\([^]+?\)\)(?!\))`),
  escapedUrl: cheap(String.raw`(?<key>\\)&lt;\\?${SCHEME}:`),
  url: rule(
    /:\/\//,
    String.raw`(?:^|(?<start>link:)|[ \t\u00a0>()\[\];"'])${ESCAPE}(?<at>${SCHEME})(?<key>:)\/\/` +
      String.raw`(?:[^\s\[\]]+${BRACKETS}|(?<=&lt;\\?\w+:\/\/)\S+?&gt;|[^\s\[\]<]*[^\s,.?!\[\]<)])`,
  ),
  link: macro('link|mailto', String.raw`(?:|[^:\s\[][^\s\[]*)${BRACKETS}`),
  mail: rule(
    /@/,
    String.raw`(?:(?<escape>\\)|(?<inert>[>:\/]))?(?<at>[${WORD}])(?:&amp;|[${WORD}\-.%+])*` +
      String.raw`(?<key>@)[\p{Alphabetic}\p{N}][\p{Alphabetic}\p{N}_\-.]*\.[a-zA-Z]{2,5}\b`,
  ),

  anchor: rule(/\[\[/, String.raw`${ESCAPE}(?<key>\[)\[${ID}(?:, *.+?)? ?\]\]`),
  xrefMacro: rule(/xref:/, String.raw`xref(?<key>:)[${WORD}#\/.:\{][^]*?${BRACKETS}`),
  xref: rule(/&lt;&lt;/, String.raw`${ESCAPE}(?<key>&lt;)&lt;[${WORD}#\/.:\{][^]*?(?<end>&gt;)&gt;`),
  footnote: macro('footnote(?:ref)?', String.raw`[${WORD}\-]*${BRACKETS}`),
  lineBreak: cheap(String.raw` (?<key>\+)$`),
} satisfies Record<string, Rule>

const TEXT_STARTS = String.raw`(?:^|[>\x97])`
const TEXT_ENDS = String.raw`(?:[<\x96]|(?: \+)?$)`
const NAME_STARTS = String.raw`(?<![\w\\:.\/@\-])`
const NAME = String.raw`[a-z][a-z\d_\-]{1,30}`
const TARGET = String.raw`:[^\s\[\]]*`
const OWN_MACRO = '(?:image|icon|link|mailto|xref|anchor|footnote|indexterm|pass|stem|latexmath|asciimath):[^:]'
const KNOWN_MACRO = 'kbd|btn|menu|emoji|gist|man|barcode|asciinema|tweet|twitter|glossterm|javadoc'
/** Words that may be a slip for the mark of a note or of something hidden. */
export const SECRET = /[Nn]ote|NOTE|[Ss]peaker|SPEAKER|[Aa]side|[Hh]id|[Vv]isib|solution/
const secret = `(?:${SECRET.source})`

/** crossdeck warns of text that looks like a macro that nothing took, or like the mark of a note, however it was escaped. */
export const WARNING_RULES = {
  unknownMacro: rule(
    /\[/,
    String.raw`${NAME_STARTS}(?!${OWN_MACRO})${NAME}(?<joiner>)(?=${TARGET}\[(?:[^\]\[\n]*=[^\]\[\n]*)?\])`,
  ),
  knownMacro: rule(/\[/, String.raw`${NAME_STARTS}(?:${KNOWN_MACRO})(?<joiner>)(?=${TARGET}\[.*\])`),
  loneMacro: rule(
    /\[/,
    String.raw`${TEXT_STARTS}(?:${NAME}(?=::)|${BLOCK_MACRO})(?<joiner>)(?=${TARGET}\[[^\]\[\n]*\]${TEXT_ENDS})`,
  ),
  markOfNote: rule(SECRET, String.raw`${TEXT_STARTS}[ \t]*(?<joiner>)(?=(?:\[|\{\.)[^\]\n<]*?${secret})`),
  markInOtherBrackets: rule(
    SECRET,
    String.raw`${TEXT_STARTS}(?<joiner>)(?=(?:[\{(\uff08\uff3b\u3010]|&lt;)+ ?(?=\S*[.=])\S*?${secret}|NOTE\.\w)`,
  ),
  markOfPhrase: rule(SECRET, String.raw`\[[^\[\]\n<]*?${secret}[^\[\]\n<]*\](?<joiner>)(?=#|${TEXT_ENDS})`),
} satisfies Record<string, Rule>

const ALL = {
  ...LINE_RULES,
  ...PASSTHROUGH_RULES,
  ...QUOTE_RULES,
  ...ATTRIBUTE_RULES,
  ...LATER_RULES,
  ...WARNING_RULES,
}

export type RuleName = keyof typeof ALL
export type LineRuleName = keyof typeof LINE_RULES

export const RULES: Readonly<Record<RuleName, Rule>> = ALL
