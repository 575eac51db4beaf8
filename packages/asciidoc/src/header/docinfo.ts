import type { Document } from '@asciidoctor/core'
import type { Insertion } from '@crossdeck/ir'
import { defined } from '@crossdeck/passes/internal'
import { attribute, sourcePath } from '../attributes.js'
import { withoutMarkers } from '../inline/markers.js'
import type { State } from '../state.js'
import { substitutor } from '../unpublished/substitutions.js'

const FILE_NAME = /^docinfo(?:-(header|footer))?(?:-(.+))?\.html$/
const PLACES = { head: 'head', header: 'beforeSlides', footer: 'afterSlides' } as const

/** Reads the docinfo files of every backend, so that the deck is the same whichever one renders it. */
export async function readDocinfo(document: Document, state: State): Promise<Insertion[]> {
  const insertions: Insertion[] = []
  const scopes = scopesOf(document)
  const folder = attribute(document, 'docinfodir') || '.'
  const names = scopes.length > 0 ? state.options.files.list(sourcePath(folder, undefined, state)) : []

  if (scopes.length > 0 && folder !== '.' && names.length === 0) {
    const message = `the docinfo folder ${folder} is empty, not there, or outside what the safe mode allows`
    state.warn('missing-file', message, state.positionOfAttribute('docinfodir'))
  }

  for (const [scope, prefix] of [
    ['shared', ''],
    ['private', `${attribute(document, 'docname')}-`],
  ] as const) {
    const own = names.filter((each) => each.startsWith(`${prefix}docinfo`))
    // Up to version 3, asciidoctor-reveal.js put docinfo-header.html into the head. Version 4 brought the files with its name.
    const isForVersion3 = !own.some((name) => name.endsWith('-revealjs.html'))
    for (const name of own) {
      const [isDocinfo, qualifier, named] = FILE_NAME.exec(name.slice(prefix.length)) ?? []
      const isOldHead = isForVersion3 && qualifier === 'header' && !named
      const backend = isOldHead ? 'revealjs' : named
      const location = qualifier === 'header' || qualifier === 'footer' ? qualifier : 'head'
      // Otherwise, only the footer is meant for slides without a backend's name: the others belong to the HTML converter.
      if (!isDocinfo || (!backend && location !== 'footer')) continue
      if (!scopes.includes(scope) && !scopes.includes(`${scope}-${location}`)) continue
      const file = state.options.files.open(sourcePath(name, folder, state))
      if ('problem' in file) state.warn(file.code, file.problem, state.positionOfAttribute('docinfo'))
      else {
        const html = await substitute(document, file.text())
        insertions.push(
          defined({
            type: 'raw',
            place: isOldHead ? 'head' : backend ? PLACES[location] : 'end',
            backend,
            html,
            position: { file: file.path },
          }),
        )
      }
    }
  }
  return [...insertions, ...(await fromExtensions(document))]
}

function scopesOf(document: Document): string[] {
  const value = attribute(document, 'docinfo')
  if (value) return value.split(',').map((scope) => scope.trim())
  if (document.hasAttribute('docinfo2')) return ['shared', 'private']
  if (document.hasAttribute('docinfo1')) return ['shared']
  return value === undefined ? [] : ['private']
}

async function substitute(document: Document, text: string): Promise<string> {
  const subs = substitutor(document).resolveSubs(attribute(document, 'docinfosubs') ?? 'attributes') ?? []
  return withoutMarkers(await substitutor(document).applySubs(text, subs)).trimEnd()
}

async function fromExtensions(document: Document): Promise<Insertion[]> {
  const insertions: Insertion[] = []
  for (const [location, place] of [
    ['head', 'head'],
    ['header', 'beforeSlides'],
    ['footer', 'end'],
  ] as const) {
    for (const extension of document.getExtensions()?.docinfoProcessors(location) ?? []) {
      const html: unknown = await extension.processMethod(document)
      if (typeof html === 'string') insertions.push({ type: 'raw', place, html })
    }
  }
  return insertions
}
