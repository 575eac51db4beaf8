import { IMPORT_FORMATS } from '@crossdeck/core/internal'
import type { FlagName, Flags } from '../flags.js'
import type { Terminal } from '../terminal.js'

export type Run = (files: string[], flags: Flags, terminal: Terminal, cacheFolder?: string) => Promise<void> | void

export interface Command {
  operands: string
  summary: string
  flags: FlagName[]
  /** For a flag that means something else here. */
  helpOfFlags?: Partial<Record<FlagName, string>>
  wordsOfFlags?: Partial<Record<FlagName, readonly string[]>>
  /** A command is loaded only to be run, so that none slows another's start. */
  load(): Promise<{ run: Run }>
}

const GENERAL: FlagName[] = ['failure-level', 'quiet', 'verbose', 'warnings', 'timings', 'trace', 'version', 'help']
const READING: FlagName[] = [
  'backend',
  'attribute',
  'base-dir',
  'safe-mode',
  'safe',
  'doctype',
  'section-numbers',
  'from',
  'require',
  'extension',
  'plugin',
  'template-dir',
]
const WRITING: FlagName[] = ['out-file', 'destination-dir']
const ONE_BACKEND = 'one of revealjs, deckjs, dzslides and pptx, or a module'

export const COMMANDS = {
  build: {
    operands: 'FILES…',
    summary: 'turn decks into HTML or PowerPoint files (the default; - is standard input)',
    flags: [
      ...WRITING,
      'source-dir',
      'index',
      ...READING,
      'assets',
      'strip-notes',
      'embedded',
      'no-header-footer',
      'watch',
      ...GENERAL,
    ],
    load: () => import('./build.js'),
  },
  serve: {
    operands: 'FILE',
    summary: 'preview a deck while you write it, or share it with the audience',
    flags: ['port', 'host', 'token', 'open', ...READING, 'strip-notes', ...GENERAL],
    helpOfFlags: {
      backend: 'the one to open first: revealjs, deckjs, dzslides, or a module',
      'strip-notes': 'leave the speaker notes out, also for the presenter',
    },
    load: () => import('./serve.js'),
  },
  check: {
    operands: 'FILES…',
    summary: 'report every problem, and write nothing',
    flags: ['layout', 'format', 'browser', 'time-limit', ...READING, ...GENERAL],
    load: () => import('./check.js'),
  },
  export: {
    operands: 'FILE',
    summary: 'write a PDF, a PowerPoint file, images or your notes: -o talk.pdf, .pptx, .png or .txt',
    flags: [
      ...WRITING,
      'steps',
      'notes',
      'handout',
      'paper',
      'slides',
      'scale',
      'browser',
      'time-limit',
      ...READING,
      'strip-notes',
      ...GENERAL,
    ],
    helpOfFlags: {
      'out-file': 'where to write; its extension chooses the format (default: a PDF beside the deck)',
      backend: ONE_BACKEND,
    },
    load: () => import('./export.js'),
  },
  import: {
    operands: 'FILE',
    summary: 'turn PowerPoint or Markdown slides into AsciiDoc, with their images and data',
    flags: [...WRITING, 'from', 'safe-mode', 'safe', ...GENERAL],
    helpOfFlags: {
      'out-file': 'the new deck; the default is the old name with .adoc, beside the old file',
      from: `${IMPORT_FORMATS.join(', ')} (default: as the file shows)`,
    },
    wordsOfFlags: { from: IMPORT_FORMATS },
    load: () => import('./import.js'),
  },
  init: {
    operands: '[FILE]',
    summary: 'write a short deck to start from',
    flags: GENERAL,
    load: () => import('./init.js'),
  },
  ir: {
    operands: 'FILE',
    summary: 'print a deck as JSON, for other programs',
    flags: [...WRITING, 'schema', ...READING, 'strip-notes', ...GENERAL],
    helpOfFlags: { backend: ONE_BACKEND },
    load: () => import('./ir.js'),
  },
  lsp: {
    operands: '--stdio',
    summary: 'run the language server for an editor',
    flags: ['stdio', 'clientProcessId', 'version', 'help'],
    load: () => import('./lsp.js'),
  },
  backends: {
    operands: '',
    summary: 'print what each backend supports',
    flags: ['backend', ...GENERAL],
    load: () => import('./backends.js'),
  },
} satisfies Record<string, Command>

export type CommandName = keyof typeof COMMANDS
