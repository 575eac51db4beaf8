// A deck's settings, and the title slide that they make.
import type { Meta, Position } from '@crossdeck/ir'
import { dirname } from 'pathe'
import type { Project } from '../../project.js'
import type { Markdown } from '../../syntax/markdown.js'
import { partOf, type Source } from '../../syntax/source.js'
import { isMapping, listOf, mappingOf, readYaml, stringOf, stringsOf, type Values } from '../../syntax/yaml.js'
import { type Element, element, elementsIn, type Node, textOf } from '../../tree.js'
import type { Opened } from '../definition.js'

/** Those under `format: revealjs:` win. An extension's format has a name such as `clean-revealjs`. */
function forSlides(values: Values): Values {
  const formats = Object.entries(mappingOf(values.format ?? values.output))
  const [, own] =
    formats.find(([name]) => name.includes('revealjs')) ?? formats.find(([name]) => /beamer|pptx/.test(name)) ?? []
  return { ...values, ...mappingOf(own) }
}

/** In place of front matter, three lines that start with `%` may give the title, the authors and the date. */
function titleBlockIn(body: Source): { values: Values; body: Source } {
  const block = /^(?:%.*\n(?: .*\n)*){0,3}/.exec(body.text)?.[0] ?? ''
  const [title, authors, date] = block.split(/^%/m).slice(1)
  return { values: block ? { title, author: authors?.split(/[;\n]/), date } : {}, body: partOf(body, block.length) }
}

export function readHeader(file: Opened, project: Project): { values: Values; body: Source } {
  const ofProject = project.settings('_quarto.yml')
  if (ofProject) project.roots.push(dirname(ofProject.position.file))
  const sources = [ofProject, project.settings('_metadata.yml', 0), file.matter]
  const { values, body } = titleBlockIn(file.body)
  return { values: Object.assign(values, ...sources.map((source) => forSlides(readYaml(source, project)))), body }
}

const nameOf = (value: unknown): string | undefined =>
  isMapping(value)
    ? (nameOf(value.name ?? value.literal) ?? (stringsOf([value.given, value.family]).join(' ') || undefined))
    : stringOf(value)

/** The first line of each author is the name. Their other lines, and where they work, stay as text. */
export function readAuthors(
  values: Values,
  position: Position,
  markdown: Markdown,
): { authors: Meta['authors']; lines: Node[] } {
  const authors: Meta['authors'] = []
  const others: string[] = []
  for (const author of listOf(values.author ?? values.authors)) {
    const [first, ...rest] = (nameOf(author) ?? '')
      .split(/\n|<br\s*\/?>/)
      .flatMap((line) => line.replace(/^\s*\|/, '').trim() || [])
    const { email, url, affiliation, affiliations = affiliation } = mappingOf(author)
    const nodes = markdown.phrase(first ?? '', position)
    const address = stringOf(email ?? url) ?? elementsIn(nodes).find(({ name }) => name === 'a')?.attributes.href
    const contact = address ? [{ type: 'text' as const, value: address }] : undefined
    if (textOf(nodes).trim()) authors.push({ name: textOf(nodes).trim(), contact })
    others.push(...rest, ...listOf(affiliations).flatMap((each) => nameOf(each) ?? []))
  }
  const lines = [...new Set([...others, ...stringsOf(values.institute)])].flatMap((line) => [
    element('br', position),
    ...markdown.phrase(line, position),
  ])
  return { authors, lines: lines.slice(1) }
}

export function coverOf(values: Values, lines: Node[], position: Position, markdown: Markdown): Element | undefined {
  if (!stringOf(values.title)) return undefined
  const heading = (name: string, value: unknown) =>
    stringsOf(value).map((text) => element(name, position, markdown.phrase(text, position)))
  const attributes = Object.entries(mappingOf(values['title-slide-attributes'])).map(([name, value]) => [
    name,
    stringOf(value),
  ])
  const children = [
    ...heading('h1', values.title),
    ...heading('h2', values.subtitle),
    element('p', position, lines, { class: 'small' }),
  ]
  return element('section', position, children, Object.fromEntries(attributes))
}

/** Such words stand for the day of the build. */
export const dateOf = ({ date }: Values): string | undefined =>
  /^(?:today|now|last-modified|\\today)$|^`/.test(stringOf(date) ?? '') ? undefined : stringOf(date)
