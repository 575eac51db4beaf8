// Reads the pages of the manual, and follows their examples as a reader would.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { convert } from 'crossdeck'
import { expect } from 'vitest'
import { crossdeck, run } from './cli.js'
import { folderWith, PICTURE, ROOT } from './files.js'

export const read = (file) => readFileSync(path.join(ROOT, file), 'utf8')

export const FENCED_CODE = /^```(\w+)\n([\s\S]*?)^```$/gm
/** A first line that is only a comment with a file's name tells the reader to save the example as that file. */
const FILE_NAME = /^\/[/*] (\S+\.\w+)(?: \*\/)?\n/
/** A line of a shell script, or a step of a workflow. */
const COMMAND = /^(?: *- run: )?crossdeck( [^#\n]*)/gm
/** These never end, or need a program that a new machine lacks. Other tests cover them. */
const NOT_RUN = / serve |jq /
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle class="step" cx="1" cy="1" r="1"/></svg>'

export const examplesIn = (page) =>
  [...read(page).matchAll(FENCED_CODE)].map(([, language, code]) => ({
    language,
    code,
    file: FILE_NAME.exec(code)?.[1],
  }))

/** What an example says that it prints: the comment after each `console.log`, or else the comment lines below it. */
function statedOutput(code) {
  const calls = [...code.matchAll(/console\.log\(.*?(?: \/\/ (.*)|((?:\n *\/\/ .*)*))$/gm)]
  const stated = calls.map(([, beside, below]) => beside ?? below.replace(/^ *\/\/ /gm, '').trim())
  expect(stated, `each console.log needs a comment with what it prints:\n${code}`).not.toContain('')
  // An example may print without `console.log`.
  const others = code.match(/(?<=\/\/ Prints: ).*/g) ?? []
  return [...stated, ...others].map((text) => `${text}\n`).join('')
}

/** A folder in which the packages can be imported, with the files that examples name. */
function project(examples) {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'sea.jpg': PICTURE,
    'waves.webm': '',
    'chart.svg': SVG,
    'flow.svg': SVG,
    'brand/logo.svg': SVG,
    ...Object.fromEntries(examples.filter(({ file }) => file).map(({ file, code }) => [file, code])),
  })
  for (const name of ['course', 'review'])
    cpSync(path.join(ROOT, 'examples', name), path.join(folder, name), { recursive: true })
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(ROOT, path.join(folder, 'node_modules/crossdeck'))
  symlinkSync(path.join(ROOT, 'packages'), path.join(folder, 'node_modules/@crossdeck'))
  symlinkSync(path.join(ROOT, 'node_modules/@asciidoctor'), path.join(folder, 'node_modules/@asciidoctor'))
  return folder
}

async function convertsWithoutWarning({ code, file }, folder, examples) {
  // A file that another example includes is checked as a part of that one.
  if (examples.some((other) => other.code.includes(`include::${file}[]`))) return
  expect((await convert(code, { baseDir: folder })).diagnostics, code).toEqual([])
}

async function printsWhatItStates({ code, file = 'example.js' }, folder) {
  writeFileSync(path.join(folder, file), code)
  const result = await run(process.execPath, [file], { cwd: folder })
  expect(result, code).toEqual({ code: 0, stderr: '', stdout: statedOutput(code) })
}

async function commandsSucceed({ code }, folder) {
  for (const [, command] of code.matchAll(COMMAND))
    if (!NOT_RUN.test(command)) expect(await crossdeck(command, folder), command).toMatchObject({ code: 0 })
}

const CHECKS = { asciidoc: convertsWithoutWarning, js: printsWhatItStates, sh: commandsSucceed, yaml: commandsSucceed }

/** Runs a page's examples in order, and returns the folder with all that they wrote. */
export async function runExamplesIn(page) {
  const examples = examplesIn(page)
  const folder = project(examples)
  if (examples.some(({ code }) => code.includes('old.pptx'))) {
    const { files } = await convert('= Tides\n\n== Ebb\n\nThe water falls', { backend: 'pptx' })
    writeFileSync(path.join(folder, 'old.pptx'), files[0].content)
  }
  if (examples.some(({ code }) => code.includes('import slides.md')))
    writeFileSync(path.join(folder, 'slides.md'), '# Tides\n\n---\n\n## Ebb\n\nThe water falls')
  // The README has the reader run this command.
  if (page !== 'README.md') expect(await crossdeck('init', folder)).toMatchObject({ code: 0 })
  for (const example of examples) await CHECKS[example.language]?.(example, folder, examples)
  return folder
}
