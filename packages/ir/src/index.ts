export { type Arrangement, agendaColumnsOf, arrangementOf, type Cards, cardsOf, onlyPictureOf } from './arrangement.js'
export type {
  AssetMode,
  Backend,
  Engines,
  FrameworkLook,
  OutputFile,
  RenderContext,
  Scheme,
  SourceFile,
  SourceFiles,
} from './backend.js'
export * as build from './builders.js'
export { COLOUR_ROLES, type ColourRole } from './colour-roles.js'
export { blend, contrastOf, type Rgba, SAMPLE_GRID } from './colours/rgba.js'
export { type Definition, type Definitions, describeRoles } from './definitions.js'
export type { Diagnostic, ErrorCode, Severity } from './diagnostics.js'
export { CrossdeckError, formatDiagnostic, messageOf } from './diagnostics.js'
export type { Capabilities, Feature, Support } from './features.js'
export { checkCapabilities, FEATURES } from './features.js'
export { GROWTH } from './growth.js'
export type { Alignment, Column, Columns, Layout } from './layout.js'
export { alignmentOf, columnsOf, footerOf, layoutOf, runsOverPages } from './layout.js'
export { LIMITS } from './limits.js'
export { policyOf, type SafeMode, type SafePolicy } from './policy.js'
export { hasOption, hasRole, isInline, plainText, positionOf } from './queries.js'
export type {
  Admonition,
  Agenda,
  Block,
  Chart,
  ChartSeries,
  Code,
  Container,
  DescriptionItem,
  DescriptionList,
  Diagram,
  Focus,
  Heading,
  Image,
  List,
  ListItem,
  MathBlock,
  Media,
  Paragraph,
  Quote,
  Raw,
  Table,
  TableCell,
  TableRow,
  Term,
  ThematicBreak,
} from './schema/block.js'
export { blockSchema } from './schema/block.js'
export type { Position, Step } from './schema/common.js'
export { STEP_EFFECTS } from './schema/common.js'
export type { Brand, Deck, Insertion, Meta, Settings } from './schema/deck.js'
export { BRAND_ATTRIBUTES, deckSchema, IR_VERSION, THEME_NAMES } from './schema/deck.js'
export type {
  Anchor,
  Button,
  Callout,
  FootnoteRef,
  Icon,
  Inline,
  InlineImage,
  InlineMath,
  Keys,
  LineBreak,
  Link,
  Menu,
  RawInline,
  Span,
  Text,
  Xref,
} from './schema/inline.js'
export { inlineSchema } from './schema/inline.js'
export { deckJsonSchema } from './schema/json-schema.js'
export type { Background, Footnote, Slide, Stack } from './schema/slide.js'
export { slideSchema, TRANSITIONS } from './schema/slide.js'
export { hidesUntil, renumberSteps, stepOfDrawnPart, stepOfFootnote } from './steps.js'
export { nearest, suggest } from './suggest.js'
export { type Traversal, traversalOf } from './traversal.js'
export type { Mapper, Node, NodeOf, Visitor } from './traverse.js'
export { CHILD_FIELDS, map, mapAll, NODE_TYPES, slidesOf, visit } from './traverse.js'
export { isHarmlessUrl, isUrl } from './urls.js'
export { parseDeck } from './validate/parse-deck.js'
