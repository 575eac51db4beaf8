/** How far a deck is trusted. `policyOf` says what each mode allows. */
export type SafeMode = 'unsafe' | 'safe' | 'server' | 'secure'

/** What a deck may make the machine that builds it do, and what it may put into its page. */
export interface SafePolicy {
  /** Which files it may name. */
  readonly files: 'any' | 'base-folder' | 'none'
  /** Which programs may get its text. A confined one is known to read no file and no address that the text names. */
  readonly programs: 'any' | 'confined' | 'none'
  /** Whether its addresses may be fetched, as for a PDF. */
  readonly network: boolean
  /** Whether its page may have its scripts, stylesheets and raw HTML. */
  readonly activeContent: boolean
  /** Whether something that it wrote, or that is drawn from it, may have this id in the page. */
  allowsId(id: string, holder: 'node' | 'drawing'): boolean
}

/** The page finds its own parts by these. An element's id is also the name of a global. */
const OWN_IDS = ['crossdeck', 'crossdeck-config', 'crossdeck-glyphs', 'crossdeck-live']
/** The frameworks look for these, as elements or as globals. A slide keeps one, as its address has it. */
const FRAMEWORK_IDS = [
  'goto-slide',
  'goto-datalist',
  'progress-bar',
  'Reveal',
  'Dz',
  'jQuery',
  'module',
  'exports',
  'define',
]

const allowsId: SafePolicy['allowsId'] = (id, holder) =>
  !OWN_IDS.includes(id) && (holder === 'node' || !FRAMEWORK_IDS.includes(id))

const POLICIES: Record<SafeMode, SafePolicy> = {
  unsafe: { files: 'any', programs: 'any', network: true, activeContent: true, allowsId },
  safe: { files: 'base-folder', programs: 'confined', network: true, activeContent: true, allowsId },
  server: { files: 'base-folder', programs: 'confined', network: false, activeContent: true, allowsId },
  secure: { files: 'none', programs: 'none', network: false, activeContent: false, allowsId },
}

/** What a safe mode allows. Whatever reads a file, starts a program, fetches an address or gives out an id asks here. */
export const policyOf = (mode: SafeMode): SafePolicy => Object.freeze(POLICIES[mode] ?? POLICIES.secure)
