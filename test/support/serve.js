import { renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { newPage } from './browser.js'
import { start } from './cli.js'
import { folderWith, PICTURE } from './files.js'

export const TALK =
  ':customcss: a.css\n\n== One\n\n[.notes]\nWhisper image:note.png[]\n\n== Two\n\ninclude::part.adoc[]\n\n== Three\n\nimage::a.png[]\n'
export const FILES = {
  'talk.adoc': TALK,
  'part.adoc': '[%step]\n* Apple\n* Pear',
  'a.css': '',
  'a.png': PICTURE,
  'note.png': PICTURE,
  'private.txt': 'x',
}

/** Serves `talk.adoc`. `files` go on top of the usual ones. */
export async function serve(flags = '', { port = 0, files } = {}) {
  const folder = folderWith({ ...FILES, ...files })
  const { output, child } = start(`serve talk.adoc --port ${port}${flags}`, folder)
  await expect.poll(output).toContain('Watching')
  /** As editors do: to another name first. */
  const save = (name, text) => {
    writeFileSync(path.join(folder, '.swap'), text)
    renameSync(path.join(folder, '.swap'), path.join(folder, name))
  }
  return {
    folder,
    child,
    save,
    output,
    origin: /http:\/\/[\d.:]+/.exec(output())[0],
    presenter: /Presenter: (\S+)/.exec(output())?.[1],
  }
}

export const share = (files) => serve(' --host 127.0.0.1', { files })

export async function visit(url, options) {
  const page = await newPage(options)
  await page.goto(url)
  return page
}
