// Prints the table of docs/performance.md. It needs pandoc, and CHROME_PATH or `chromium` on the PATH.
// Arguments pick some of the `GROUPS` of rows, or name the files of real talks.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { asciidocDeck, illustratedDeck, markdownDeck, PHOTOS, talkDeck } from './deck.mjs'
import { editToDiagnostics } from './edit-to-diagnostics.mjs'
import { firstSlide } from './first-slide.mjs'
import { compare, median, runOnce } from './measure.mjs'
import { peer } from './peers.mjs'
import { writePhotos } from './photos.mjs'
import { saveToScreen } from './save-to-screen.mjs'

const cli = path.join(import.meta.dirname, '../bin/crossdeck.cjs')
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'crossdeck-bench-'))
process.on('exit', () => fs.rmSync(folder, { recursive: true }))
process.env.CHROME_PATH ??= execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
// The user's own cache is neither used nor emptied.
process.env.XDG_CACHE_HOME = path.join(folder, 'cache')
for (const count of [50, 100, 500, 5000]) {
  fs.writeFileSync(path.join(folder, `${count}.adoc`), asciidocDeck(count))
  fs.writeFileSync(path.join(folder, `${count}.md`), markdownDeck(count))
}

function row(name, value, target, { unit = '', digits = 0, detail = '' } = {}) {
  const verdict = target === undefined ? '' : value <= target ? 'met' : '**missed**'
  console.log(
    `| ${name} | ${value.toFixed(digits)}${unit} | ${target === undefined ? '' : `≤ ${target}${unit}`} | ${verdict} | ${detail} |`,
  )
}
function ratioRow(name, own, other, target) {
  row(name, other.ratio, target, { digits: 2, detail: `${describe(own)} against ${describe(other)}` })
}
const describe = ({ ms, mib }) => `${ms.toFixed(0)} ms${mib ? `, ${mib.toFixed(0)} MiB` : ''}`
const inFolder = (file) => path.join(folder, file)
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' })
const ours = (count) => [cli, `${count}.adoc`, '-o', 'ours.html']

function againstPeers(count, rounds, targets) {
  const commands = {
    ours: ours(count),
    'asciidoctor-reveal.js': [peer('asciidoctor-revealjs'), `${count}.adoc`, '-o', 'a.html'],
    'Asciidoctor.js to HTML': [peer('asciidoctor'), `${count}.adoc`, '-o', 'b.html'],
    Marp: [peer('marp'), '--no-stdin', `${count}.md`, '-o', 'c.html'],
  }
  const { ours: own, ...peers } = compare(commands, rounds, folder)
  for (const [index, [name, result]] of Object.entries(peers).entries())
    ratioRow(`${count} slides, over ${name}`, own, result, targets[index])
  return own
}

/** A talk's first build, when nothing of it has been drawn yet, and its second. */
function timesOfTalk(file, rounds) {
  const commands = {
    own: [cli, file, '-b', 'revealjs', '-o', inFolder('ours.html')],
    other: [peer('asciidoctor-revealjs'), file, '-o', inFolder('a.html')],
  }
  const forget = () => fs.rmSync(inFolder('cache/crossdeck/drawings'), { recursive: true, force: true })
  const cwd = path.dirname(file)
  return { first: compare(commands, rounds, cwd, forget), second: compare(commands, rounds, cwd) }
}

function realTalks(files) {
  const times = files.map((file) => timesOfTalk(path.resolve(file), 3))
  const ratios = (build) => times.map((each) => each[build].other.ratio)
  row(`${files.length} real talks, first build, median`, median(ratios('first')), 1.21, { digits: 2 })
  row(`${files.length} real talks, second build, median`, median(ratios('second')), 0.8, { digits: 2 })
  row(`${files.length} real talks, second build, worst`, Math.max(...ratios('second')), 1.3, { digits: 2 })
}

function timesOfImport(file, rounds) {
  const out = inFolder('imported')
  const commands = {
    own: [cli, 'import', file, '-o', path.join(out, 'own/talk.adoc')],
    pandoc: { program: 'pandoc', args: [file, '-t', 'asciidoc', '--extract-media', out, '-o', inFolder('b.adoc')] },
  }
  return compare(commands, rounds, folder, () => fs.rmSync(out, { recursive: true, force: true }))
}

const GROUPS = {
  small() {
    againstPeers(50, 21, [0.58, undefined, 0.35])
    const { all, one } = compare({ all: [...ours(50), '-b', 'all'], one: ours(50) }, 21, folder)
    ratioRow('50 slides, `-b all` over one backend', all, one, 1.55)
  },

  large() {
    row('5000 slides, peak memory', againstPeers(5000, 5, [0.42]).mib, 300, { unit: ' MiB' })
    const { small } = compare({ large: ours(5000), small: ours(500) }, 5, folder)
    row('5000 slides over 500', small.ratio, 10, { digits: 1 })
  },

  async talk() {
    fs.writeFileSync(inFolder('talk.adoc'), talkDeck())
    await writePhotos(folder, PHOTOS, process.env.CHROME_PATH)
    const { first, second } = timesOfTalk(inFolder('talk.adoc'), 7)
    ratioRow('Illustrated talk, first build', first.own, first.other)
    ratioRow('Illustrated talk, second build', second.own, second.other, 0.9)
  },

  course() {
    const decks = Array.from({ length: 30 }, (_, index) => `course/week${index + 1}/slides.adoc`)
    for (const [index, file] of decks.entries()) {
      fs.mkdirSync(path.dirname(inFolder(file)), { recursive: true })
      const link = `xref:../week${((index + 1) % decks.length) + 1}/slides.adoc[]`
      fs.writeFileSync(inFolder(file), `${asciidocDeck(50)}\n\n== Next week\n\n${link}\n`)
    }
    const site = [cli, ...decks, '-R', 'course', '-D', 'site', '--index']
    const { all, one } = compare({ all: site, one: ours(50) }, 7, folder)
    ratioRow('A site of 30 decks of 50 slides, over one such deck', all, one, 30)
  },

  async serve() {
    fs.writeFileSync(inFolder('illustrated.adoc'), illustratedDeck())
    const build = () => runOnce(ours(100), folder)
    const { save, cold } = await saveToScreen(cli, inFolder('illustrated.adoc'), process.env.CHROME_PATH, 21, build)
    ratioRow('`serve`: save to screen, over a cold build', save, cold, 0.55)
  },

  async editor() {
    fs.writeFileSync(inFolder('illustrated.adoc'), illustratedDeck())
    for (const [name, file] of Object.entries({
      '100 slides': '100.adoc',
      '100 illustrated slides': 'illustrated.adoc',
    })) {
      const times = await editToDiagnostics(cli, inFolder(file), 21)
      const detail = `${Math.max(...times).toFixed(0)} ms at most`
      row(`\`lsp\`: last key to diagnostics, ${name}`, median(times), 330, { unit: ' ms', detail })
    }
  },

  async pages() {
    const revealjs = path.join(peer('asciidoctor-revealjs'), '../../reveal.js')
    node(...ours(500))
    node(peer('asciidoctor-revealjs'), '500.adoc', '-a', `revealjsdir=${pathToFileURL(revealjs)}`, '-o', 'a.html')
    const files = { own: inFolder('ours.html'), other: inFolder('a.html') }
    const { own, other } = await firstSlide(files, process.env.CHROME_PATH, 21)
    ratioRow('First of 500 slides, over asciidoctor-reveal.js', own, other, 1.1)
    for (const [backend, target] of Object.entries({ revealjs: 550, deckjs: 350, dzslides: 350 })) {
      const { length } = node(cli, '50.adoc', '-b', backend, '-o', '-')
      row(`50 slides, page on ${backend}`, length / 1000, target, { unit: ' kB' })
    }
  },

  pdf() {
    const commands = {
      own: [cli, 'export', '50.adoc', '-o', 'a.pdf'],
      marp: [peer('marp'), '--no-stdin', '50.md', '--pdf', '-o', 'b.pdf'],
    }
    const { own, marp } = compare(commands, 7, folder)
    ratioRow('PDF of 50 slides, over Marp', { ms: own.ms }, { ms: marp.ms, ratio: marp.ratio }, 0.9)
  },

  pptx() {
    const own = [cli, '50.adoc', '-o', 'a.pptx']
    const first = compare({ own, pandoc: { program: 'pandoc', args: ['50.md', '-o', 'b.pptx'] } }, 21, folder)
    ratioRow('PowerPoint of 50 slides, over pandoc', first.own, first.pandoc, 1.25)
    const second = compare({ own, marp: [peer('marp'), '--no-stdin', '50.md', '--pptx', '-o', 'c.pptx'] }, 5, folder)
    ratioRow('PowerPoint of 50 slides, over Marp', second.own, { ms: second.marp.ms, ratio: second.marp.ratio }, 0.1)
  },

  import() {
    if (!/^pptx$/m.test(execFileSync('pandoc', ['--list-input-formats'], { encoding: 'utf8' })))
      return console.log('| Import, over pandoc | | | not measured | It needs pandoc 3.8.3 or later |')
    node(cli, '50.adoc', '-o', 'old.pptx')
    const { own, pandoc } = timesOfImport(inFolder('old.pptx'), 21)
    ratioRow('Import of 50 slides, over pandoc', own, pandoc, 2)

    const { PPTX_DIR } = process.env
    const names = PPTX_DIR ? fs.readdirSync(PPTX_DIR).filter((name) => name.endsWith('.pptx')) : []
    const ratios = names.map((name) => timesOfImport(path.resolve(PPTX_DIR, name), 5).pandoc.ratio)
    if (names.length > 0)
      row(`Import of ${names.length} real decks, over pandoc, median`, median(ratios), 2, { digits: 2 })
  },
}

console.log(`${os.cpus().length} cores of ${os.cpus()[0].model}, ${os.platform()}, Node ${process.version}\n`)
console.log('| Measure | Result | Target | | Medians and peak memory |\n|---|---|---|---|---|')
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)
const talks = wanted.filter((each) => !(each in GROUPS))
for (const name of wanted.filter((each) => !talks.includes(each))) await GROUPS[name]()
if (talks.length > 0) realTalks(talks)
