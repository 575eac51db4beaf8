export interface Flag {
  type: 'string' | 'boolean'
  short?: string
  multiple?: boolean
  /** What its value is called in the help. */
  value?: string
  words?: readonly string[]
  /** A flag without help is an alias, or only there to be explained. */
  help?: string
}

/** Every flag of every command. */
export const FLAGS = {
  backend: {
    type: 'string',
    short: 'b',
    multiple: true,
    value: 'NAME',
    help: 'revealjs, deckjs, dzslides, all (those three), pptx, a comma list, or a module',
  },
  'out-file': { type: 'string', short: 'o', value: 'FILE', help: 'where to write; - is standard output' },
  'destination-dir': { type: 'string', short: 'D', value: 'DIR', help: 'the folder to write to' },
  'source-dir': {
    type: 'string',
    short: 'R',
    value: 'DIR',
    help: "recreate this folder's subfolders in the output folder",
  },
  index: { type: 'boolean', help: 'also write an index.html that lists the decks' },
  attribute: {
    type: 'string',
    short: 'a',
    multiple: true,
    value: 'NAME=VALUE',
    help: 'set an attribute; NAME! unsets it, and VALUE@ sets it only if the deck does not',
  },
  'base-dir': {
    type: 'string',
    short: 'B',
    value: 'DIR',
    help: "where includes and assets are found (default: the source's folder)",
  },
  'safe-mode': {
    type: 'string',
    short: 'S',
    value: 'MODE',
    words: ['unsafe', 'safe', 'server', 'secure'],
    help: 'unsafe (default), safe, server or secure',
  },
  safe: { type: 'boolean' },
  doctype: { type: 'string', short: 'd', value: 'TYPE', words: ['article', 'book'], help: 'article or book' },
  'section-numbers': { type: 'boolean', short: 'n', help: 'number the slide titles' },
  from: { type: 'string', value: 'FORMAT', words: ['asciidoc', 'ir'], help: 'asciidoc or ir (default: ir for .json)' },
  require: { type: 'string', short: 'r', multiple: true, value: 'MODULE', help: 'load an Asciidoctor.js extension' },
  extension: { type: 'string', multiple: true },
  plugin: { type: 'string', multiple: true, value: 'MODULE', help: 'load a plug-in with a transform or handlers' },
  'template-dir': { type: 'string', short: 'T', multiple: true },
  assets: { type: 'string', value: 'MODE', words: ['inline', 'copy', 'link'], help: 'inline (default), copy or link' },
  'strip-notes': { type: 'boolean', help: 'leave the speaker notes and hidden slides out of the file' },
  embedded: { type: 'boolean', short: 'e', help: 'write the slides alone, without a page (also -s)' },
  'no-header-footer': { type: 'boolean', short: 's' },
  watch: { type: 'boolean', help: 'build again whenever a file changes' },
  schema: { type: 'boolean', help: "print the IR's JSON Schema" },
  stdio: { type: 'boolean', help: 'talk to the editor on standard input and output (the default)' },
  clientProcessId: { type: 'string' },
  port: { type: 'string', value: 'N', help: 'the port (default: 4200, or the next free one)' },
  host: { type: 'string', value: '[ADDRESS]', help: 'share the talk on the network, or on one address' },
  token: { type: 'string', value: 'SECRET', help: "with --host, keep the presenter's addresses across restarts" },
  open: { type: 'boolean', help: 'open the deck in the browser' },
  layout: { type: 'boolean', help: 'also find slides that overflow, in a browser' },
  format: { type: 'string', value: 'FORMAT', words: ['text', 'json'], help: 'text (default) or json' },
  steps: { type: 'boolean', help: 'a page or image for each step' },
  notes: { type: 'boolean', help: 'put the notes below each slide, or with --handout 3 beside it' },
  handout: {
    type: 'string',
    value: 'N',
    words: ['2', '3', '4', '6'],
    help: 'put 2, 3, 4 or 6 slides on each sheet; 3 come with lines to write on',
  },
  paper: { type: 'string', value: 'SIZE', words: ['a4', 'letter'], help: "a handout's paper: a4 (default) or letter" },
  slides: { type: 'string', value: 'RANGES', help: 'only these slides, such as 2-5,9' },
  scale: { type: 'string', value: 'N', help: 'multiply the width and height of the images, by up to 8 (default: 1)' },
  browser: { type: 'string', value: 'PATH', help: 'the Chrome, Chromium or Edge to use (also CHROME_PATH)' },
  'time-limit': {
    type: 'string',
    value: 'SECONDS',
    help: 'how long the browser may take (default: a minute, and a second for each slide and step)',
  },
  'failure-level': {
    type: 'string',
    value: 'LEVEL',
    words: ['info', 'warn', 'warning', 'error', 'fatal'],
    help: 'exit 1 at info, warn or error (default: fatal)',
  },
  quiet: { type: 'boolean', short: 'q', help: 'print no warnings and no summary' },
  verbose: { type: 'boolean', short: 'v', help: 'print info messages too' },
  warnings: { type: 'boolean', short: 'w' },
  timings: { type: 'boolean', short: 't', help: 'print how long it took' },
  trace: { type: 'boolean', help: 'print a stack trace with each failure' },
  version: { type: 'boolean', short: 'V', help: 'print the version' },
  help: { type: 'boolean', short: 'h', help: 'print this help' },
} as const satisfies Record<string, Flag>

export type FlagName = keyof typeof FLAGS

type ValueOf<Spec> = Spec extends { multiple: true }
  ? string[]
  : Spec extends { words: readonly (infer Word)[] }
    ? Word
    : Spec extends { type: 'string' }
      ? string
      : boolean

export type Flags = { [Name in FlagName]?: ValueOf<(typeof FLAGS)[Name]> }

export const safeModeOf = (flags: Flags): NonNullable<Flags['safe-mode']> =>
  flags['safe-mode'] ?? (flags.safe ? 'safe' : 'unsafe')
