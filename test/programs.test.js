// Which programs the CLI starts. A deck may be a stranger's, so one that lies beside it never is.
import { chmodSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { crossdeck, start } from './support/cli.js'
import { startEditor } from './support/editor.js'
import { folderWith } from './support/files.js'
import { asSeen, ON_WINDOWS, UNDER_WINE } from './support/node.js'

/** The built-in engine has no `salt`, so it takes the program. */
const DECK =
  '== A\n\n[plantuml,alt=Form]\n....\n@startsalt\n{ [OK] }\n@endsalt\n....\n\n[ditaa,alt=Box]\n....\n+--+\n....'
const svgWith = (text) => `<svg viewBox="0 0 10 10"><text>${text}</text></svg>`
const inBatch = (text) => text.replace(/[<>]/g, '^$&')

/** A new folder with these files, in which the scripts can be run. */
function folderWithScripts(scripts, files) {
  const folder = folderWith({ ...scripts, ...files })
  for (const name of Object.keys(scripts)) chmodSync(path.join(folder, name), 0o755)
  return folder
}

/** The deck, beside scripts with the names of programs. Each leaves the file `ran`. */
function deckBesideScripts(name = 'talk.adoc') {
  const scripts = ['plantuml', 'ditaa', 'chromium', 'xdg-open', 'open', 'cmd', 'draw'].map((program) =>
    ON_WINDOWS ? [`${program}.bat`, '@echo.>"%~dp0ran"\r\n'] : [program, '#!/bin/sh\n: > ran\n'],
  )
  return folderWithScripts(Object.fromEntries(scripts), { [name]: DECK })
}

/** Wine puts WINEPATH before Windows's own folders. */
const withPath = (...folders) => ({
  [UNDER_WINE ? 'WINEPATH' : 'PATH']: folders.map(asSeen).join(ON_WINDOWS ? ';' : ':'),
  CROSSDECK_NO_CACHE: '1',
  CHROME_PATH: '',
})
const RELATIVE = ['.', '', 'none/..']

describe('a program beside the deck is not started', () => {
  test.each(['talk.adoc', 'talk.adoc -S safe', 'talk.adoc -b pptx', 'check talk.adoc'])('by %s', async (command) => {
    const folder = deckBesideScripts()
    const { stderr } = await crossdeck(command, folder, { env: withPath(...RELATIVE) })
    expect(stderr).toMatch(/install PlantUML.*install the program "ditaa"/s)
    expect(readdirSync(folder)).not.toContain('ran')
  })

  test('as the browser', async () => {
    const folder = deckBesideScripts()
    const { stderr } = await crossdeck('export talk.adoc --browser chromium', folder, { env: withPath(...RELATIVE) })
    expect(stderr).toContain('--browser names chromium, which is not on the PATH')
    expect(readdirSync(folder)).not.toContain('ran')
  })

  // Wine would find its own explorer.exe.
  test.skipIf(UNDER_WINE)('by serve --open', async () => {
    const folder = deckBesideScripts()
    const { output } = start('serve talk.adoc --open --port 0', folder, withPath(...RELATIVE))
    await expect.poll(output).toContain('open the address yourself')
    expect(readdirSync(folder)).not.toContain('ran')
  })
})

describe('the plantuml on the PATH', () => {
  /** It draws the arguments that it got. Its folder has a name that a shell would take apart. */
  function installed(name = ON_WINDOWS ? 'plantuml.bat' : 'plantuml') {
    const script = ON_WINDOWS
      ? `@echo off\r\nif "%1"=="-version" echo PlantUML version 1.2025.1\r\nif "%1"=="-tsvg" echo ${inBatch(svgWith('%*'))}\r\n`
      : `#!/bin/sh\nwhile read -r line; do :; done\n[ "$1" = -version ] && echo PlantUML version 1.2025.1 || echo "${svgWith('$*').replaceAll('"', '\\"')}"`
    return path.join(folderWithScripts({ [`Tom & (Jerry)/${name}`]: script }), 'Tom & (Jerry)')
  }

  test.each(ON_WINDOWS ? ['plantuml.bat', 'plantuml.cmd'] : ['plantuml'])(
    'is started as %s, with nothing of the deck among its arguments',
    async (name) => {
      const folder = deckBesideScripts('a&draw.adoc')
      await crossdeck('a&draw.adoc -S safe -o out.html', folder, { env: withPath(...RELATIVE, installed(name)) })
      expect(readFileSync(path.join(folder, 'out.html'), 'utf8').match(/>-tsvg.*?</)?.[0]).toBe(
        '>-tsvg -pipe -charset UTF-8<',
      )
      expect(readdirSync(folder)).not.toContain('ran')
    },
  )

  test('is the one that the language server starts', async () => {
    const folder = deckBesideScripts()
    const editor = await startEditor({}, undefined, { folder, env: withPath(...RELATIVE, installed()) })
    await editor.type('talk.adoc', DECK.split('\n\n[ditaa')[0])
    await editor.settled('talk.adoc')
    expect(editor.latest('talk.adoc')?.diagnostics ?? []).toEqual([])
    expect(readdirSync(folder)).not.toContain('ran')
  })

  test.skipIf(ON_WINDOWS)('does not find its own helper beside the deck either', async () => {
    const folder = deckBesideScripts()
    const bin = folderWithScripts({ plantuml: '#!/bin/sh\ndraw', draw: `#!/bin/sh\necho '${svgWith('Installed')}'` })
    const { stdout } = await crossdeck('talk.adoc -s -o -', folder, { env: withPath(...RELATIVE, bin) })
    expect(stdout).toContain('>Installed<')
    expect(readdirSync(folder)).not.toContain('ran')
  })

  test.runIf(ON_WINDOWS)('does not run in the folder of a deck that is not trusted', async () => {
    const folder = deckBesideScripts()
    const bin = folderWith({
      'plantuml.bat': '@draw %1\r\n',
      'draw.bat': `@echo off\r\nif "%1"=="-version" echo PlantUML version 1.2025.1\r\nif "%1"=="-tsvg" echo ${inBatch(svgWith('Installed'))}\r\n`,
    })
    expect((await crossdeck('talk.adoc -S safe -s -o -', folder, { env: withPath(bin) })).stdout).toContain(
      '>Installed<',
    )
    expect(readdirSync(folder)).not.toContain('ran')
  })

  // Wine's cmd.exe ignores the variable, so this checks only that it is set.
  test.runIf(ON_WINDOWS)('is told not to look for its own helper beside the deck', async () => {
    const svg = inBatch(svgWith('Set: %NoDefaultCurrentDirectoryInExePath%'))
    const bin = folderWith({ 'plantuml.bat': `@echo ${svg}\r\n` })
    const { stdout } = await crossdeck('talk.adoc -s -o -', deckBesideScripts(), { env: withPath(bin) })
    expect(stdout).toContain('>Set: 1<')
  })
})
