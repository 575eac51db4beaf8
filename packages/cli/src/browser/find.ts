import path from 'node:path'
import { CrossdeckError } from '@crossdeck/ir'
import { findProgram } from '@crossdeck/platform/internal'

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
]
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_PROGRAMS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
]

type Environment = Record<string, string | undefined>

/** Where a browser is usually installed, apart from the PATH. */
function usualPlaces(platform: string, env: Environment): string[] {
  if (platform === 'darwin')
    return ['', env.HOME ?? ''].flatMap((root) =>
      MAC_APPS.map((app) => `${root}/Applications/${app}.app/Contents/MacOS/${app}`),
    )
  if (platform !== 'win32') return ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/snap/bin/chromium']
  const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean)
  return WINDOWS_PROGRAMS.flatMap((program) => roots.map((root) => `${root}\\${program}`))
}

/** The browser that `--browser` or `CHROME_PATH` names, or else the first Chrome, Chromium or Edge that is installed. */
export function findBrowser(
  named: string | undefined,
  system: { platform: string; env: Environment } = process,
  find: (name: string) => string | undefined = findProgram,
): string {
  const { platform, env } = system
  const wanted = named ?? (env.CHROME_PATH || undefined)
  const places = usualPlaces(platform, env)
  // A batch file of that name could not be steered.
  const commands = platform === 'win32' ? COMMANDS.map((command) => `${command}.exe`) : COMMANDS
  const found = (wanted ? [wanted] : [...commands, ...places]).map((name) => find(name)).find(Boolean)
  if (found) return found

  const looked = wanted
    ? `${named ? '--browser' : 'CHROME_PATH'} names ${wanted}, which is ${path.basename(wanted) === wanted ? 'not on the PATH' : 'not there, or is no program'}`
    : `looked on the PATH for ${COMMANDS.join(', ')}, and at ${places.join(', ')}`
  const install =
    platform === 'linux'
      ? 'Install Chromium ("apt install chromium"), Chrome or Edge'
      : 'Install Chrome, Chromium or Edge'
  throw new CrossdeckError(
    'browser-failed',
    `found no browser: ${looked}. ${install}, or name one with --browser or CHROME_PATH`,
  )
}
