// Prints the table of docs/performance.md. It needs pandoc, and CHROME_PATH or `chromium` on the PATH.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { asciidocDeck, markdownDeck } from './deck.mjs'
import { compare } from './measure.mjs'
import { peer } from './peers.mjs'
import { saveToScreen } from './save-to-screen.mjs'

const cli = path.join(import.meta.dirname, '../bin/crossdeck.cjs')
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'crossdeck-bench-'))
process.on('exit', () => fs.rmSync(folder, { recursive: true }))
process.env.CHROME_PATH ??= execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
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
const describe = ({ ms, mib }) => `${ms.toFixed(0)} ms, ${mib.toFixed(0)} MiB`
const ours = (count) => [cli, `${count}.adoc`, '-o', 'ours.html']

function againstPeers(count, rounds, targets) {
  const commands = {
    ours: ours(count),
    'asciidoctor-reveal.js': [peer('asciidoctor-revealjs'), `${count}.adoc`, '-o', 'a.html'],
    'Asciidoctor.js to HTML': [peer('asciidoctor'), `${count}.adoc`, '-o', 'b.html'],
    Marp: [peer('marp'), '--no-stdin', `${count}.md`, '-o', 'c.html'],
  }
  const { ours: own, ...peers } = compare(commands, rounds, folder)
  for (const [index, [name, result]] of Object.entries(peers).entries()) {
    row(`${count} slides, over ${name}`, result.ratio, targets[index], {
      digits: 2,
      detail: `${describe(own)} against ${describe(result)}`,
    })
  }
  return own
}

console.log(`${os.cpus().length} cores of ${os.cpus()[0].model}, ${os.platform()}, Node ${process.version}\n`)
console.log('| Measure | Result | Target | | Medians and peak memory |\n|---|---|---|---|---|')
againstPeers(50, 21, [0.45, 1, 0.3])
row('5000 slides, peak memory', againstPeers(5000, 5, [0.25, 1.7]).mib, 300, { unit: ' MiB' })
row('5000 slides over 500', compare({ large: ours(5000), small: ours(500) }, 5, folder).small.ratio, 10, { digits: 1 })

const all = compare({ all: [...ours(50), '-b', 'all'], one: ours(50) }, 11, folder)
row('50 slides, `-b all` over one backend', all.one.ratio, 1.4, {
  digits: 2,
  detail: `${all.all.ms.toFixed(0)} ms against ${all.one.ms.toFixed(0)} ms`,
})

const cold = compare({ cold: ours(100) }, 11, folder).cold.ms
const live = await saveToScreen(cli, path.join(folder, '100.adoc'), process.env.CHROME_PATH, 11)
row('`serve`, 100 slides: save to screen over a cold build', live / cold, 1, {
  digits: 2,
  detail: `${live} ms against ${cold.toFixed(0)} ms`,
})

for (const [backend, target] of Object.entries({ revealjs: 500, deckjs: 300, dzslides: 300 })) {
  const page = execFileSync(process.execPath, [cli, '50.adoc', '-b', backend, '-o', '-'], { cwd: folder })
  row(`50 slides, page on ${backend}`, page.length / 1000, target, { unit: ' kB' })
}

const pdf = compare(
  {
    ours: [cli, 'export', '50.adoc', '-o', 'a.pdf'],
    marp: [peer('marp'), '--no-stdin', '50.md', '--pdf', '-o', 'b.pdf'],
  },
  5,
  folder,
)
row('PDF of 50 slides, over Marp', pdf.marp.ratio, 0.8, {
  digits: 2,
  detail: `${pdf.ours.ms.toFixed(0)} ms against ${pdf.marp.ms.toFixed(0)} ms`,
})

const powerPoint = compare(
  {
    ours: [cli, '50.adoc', '-o', 'a.pptx'],
    pandoc: { program: 'pandoc', args: ['50.md', '-o', 'b.pptx'] },
    Marp: [peer('marp'), '--no-stdin', '50.md', '--pptx', '-o', 'c.pptx'],
  },
  5,
  folder,
)
for (const [name, target] of Object.entries({ pandoc: 1, Marp: 0.1 })) {
  row(`PowerPoint of 50 slides, over ${name}`, powerPoint[name].ratio, target, {
    digits: 2,
    detail: `${powerPoint.ours.ms.toFixed(0)} ms against ${powerPoint[name].ms.toFixed(0)} ms`,
  })
}
