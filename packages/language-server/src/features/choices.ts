// For each kind of word, what can stand there. Completion lists it, and hover and definitions look one word up in it.
import { iconNames, iconPicture, type LinkTarget, vocabulary } from '@crossdeck/core/tools'
import type { Definition, Definitions } from '@crossdeck/ir'
import { CompletionItemKind } from 'vscode-languageserver'
import { isAsciidoc } from '../files.js'
import type { Choice, Choices, Context } from './choice.js'
import type { Markup } from './markup.js'
import { pathChoices, resolvePath } from './paths.js'
import type { Kind, Word } from './word.js'

const {
  headerAttributes,
  blockAttributes,
  cellAttributes,
  roles,
  options,
  styles,
  chartKinds,
  blockMacros,
  inlineMacros,
} = vocabulary()

/** It can be seen on a light and on a dark ground. */
const ICON_COLOUR = '#808890'

const aboutOf =
  ({ about, values }: Definition) =>
  ({ sentence }: Markup) =>
    sentence(values?.length ? `${about}\n\nValues: ${values.map((value) => `\`${value}\``).join(', ')}` : about)

const listOf = (definitions: Definitions, kind: CompletionItemKind): Choice[] =>
  Object.entries(definitions).map(([name, definition]) => ({ name, kind, about: aboutOf(definition) }))

const named = (definitions: Definitions, kind: CompletionItemKind): Choices => ({
  all: () => listOf(definitions, kind),
})

/** Where a word can stand by itself, an attribute's name can too. */
const orAttribute = (words: Definitions): Choices => ({
  all: () => [...listOf(words, CompletionItemKind.EnumMember), ...listOf(blockAttributes, CompletionItemKind.Property)],
})

function valuesOf(definitions: Definitions, { owner, text }: Word, context: Context): Choices {
  const [name, definition] =
    Object.entries(definitions).find(([each]) => each.toLowerCase() === owner.toLowerCase()) ?? []
  const about = ({ sentence }: Markup) => sentence(`A value of \`${name}\`. ${definition?.about}`)
  const values: Choice[] =
    definition?.values?.map((value) => ({ name: value, kind: CompletionItemKind.EnumMember, about })) ?? []
  if (!definition?.path) return { all: () => values }
  const paths = pathChoices(text, definition.path, context)
  return {
    all: async () => [...values, ...(await paths.all())],
    explain: async (written) => values.find((value) => value.name === written) ?? paths.explain(written),
  }
}

function targetsOf({ owner, text }: Word, context: Context): Choices {
  const base = owner === 'include' ? owner : blockMacros[owner]?.path
  return base ? pathChoices(text, base, context) : { all: () => [] }
}

const idOf = ({ id, title, position, isWithheld }: LinkTarget): Choice => ({
  name: id,
  kind: CompletionItemKind.Reference,
  detail: title,
  about: ({ strong }) => `${strong(title || id)}${isWithheld ? '\n\nIn a note or on a hidden slide.' : ''}`,
  position,
})

const CHOICES: Record<Kind, (word: Word, context: Context) => Choices> = {
  headerName: () => named(headerAttributes, CompletionItemKind.Property),
  headerValue: (word, context) => valuesOf(headerAttributes, word, context),
  blockName: () => named(blockAttributes, CompletionItemKind.Property),
  blockValue: (word, context) => valuesOf(blockAttributes, word, context),
  role: () => named(roles, CompletionItemKind.Class),
  option: () => named(options, CompletionItemKind.Keyword),
  style: () => orAttribute(styles),
  chartWord: () => orAttribute(chartKinds),
  cellName: () => named(cellAttributes, CompletionItemKind.Property),
  blockMacro: () => named(blockMacros, CompletionItemKind.Function),
  inlineMacro: () => named(inlineMacros, CompletionItemKind.Function),
  macroPath: targetsOf,

  reference: (_word, { outline: { attributes, attributePositions } }) => ({
    all: () =>
      Object.entries(attributes).map(([name, value]) => ({
        name,
        kind: CompletionItemKind.Variable,
        detail: value,
        about: ({ text }) => text(value),
        position: attributePositions[name],
      })),
  }),

  target: ({ text }, context) =>
    /^\.|\//.test(text) || isAsciidoc(text)
      ? pathChoices(text, 'file', context)
      : { all: () => context.outline.targets.map(idOf) },

  idInDeck: ({ owner }, context) => ({
    async all() {
      const file = await resolvePath(isAsciidoc(owner) ? owner : `${owner}.adoc`, 'file', context)
      const outline = file && (await context.reader.run('outline', [{ ...context.source, file }]))
      return outline ? outline.targets.map(idOf) : []
    },
  }),

  citation(_word, { reader, source, outline: { attributes }, dependencies }) {
    const known = { attributes, dependencies }
    return {
      async like(typed) {
        const { works, isIncomplete } = await reader.run('listWorks', [source, known, typed])
        const kind = CompletionItemKind.Reference
        const choices = works.map(({ key, title }) => ({ name: key, kind, detail: title.replace(/[{}]/g, '') }))
        return { choices, isIncomplete }
      },
      async explain(key: string) {
        const work = await reader.run('lookUpWork', [source, known, key])
        return work && { about: ({ text }) => text(work.text), position: work.position }
      },
    }
  },

  icon: () => ({
    all: async () => (await iconNames()).map((name) => ({ name, kind: CompletionItemKind.Constant })),
    async explain(name) {
      const svg = await iconPicture(name, ICON_COLOUR)
      return svg === undefined
        ? undefined
        : {
            about: ({ picture, sentence }) =>
              picture(name, svg) + sentence(`The icon \`${name}\` of Font Awesome Free.`),
          }
    },
  }),
}

export const choicesFor = (word: Word, context: Context): Choices => CHOICES[word.kind](word, context)
