/** A phrase for each form that the language has for a number. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/**
 * The words that crossdeck adds, grouped by who needs them. This file is also their type, so a word that is added here
 * fails the type check until each language has it. `fill` puts a value in the place of a `{name}`.
 */
export const english = {
  lang: 'en',
  dir: 'ltr',

  /** Asciidoctor's attributes, with the terms of its locales. */
  captions: {
    'appendix-caption': 'Appendix',
    'caution-caption': 'Caution',
    'chapter-refsig': 'Chapter',
    'example-caption': 'Example',
    'figure-caption': 'Figure',
    'important-caption': 'Important',
    'note-caption': 'Note',
    'part-refsig': 'Part',
    'section-refsig': 'Section',
    'table-caption': 'Table',
    'tip-caption': 'Tip',
    'toc-title': 'Table of Contents',
    'warning-caption': 'Warning',
  },

  theorems: {
    theorem: 'Theorem',
    lemma: 'Lemma',
    corollary: 'Corollary',
    proposition: 'Proposition',
    definition: 'Definition',
    remark: 'Remark',
    proof: 'Proof',
    exercise: 'Exercise',
    solution: 'Solution',
    /** What follows the name and the number. */
    titled: ' ({title})',
  },

  /** What a build writes into slides, and beside them. */
  content: {
    /** The text of a link to a slide without a title. */
    linkToSlide: 'slide {number}',
    untitled: 'untitled',
    details: 'Details',
    done: 'done',
    notDone: 'not done',
    video: 'Video',
    logo: 'Logo',
    drawingStep: 'Step {number} of the drawing',
    /** The button of deck.js's question for a slide. */
    go: 'Go',
    slideCount: { one: '{count} slide', other: '{count} slides' } as Plural,
  },

  /** As they stand inside a sentence. */
  citations: {
    and: '{first} and {last}',
    etAl: 'et al.',
    noDate: 'n.d.',
    quoted: '“{title}”',
    in: 'in {title}',
    page: 'p.\u00a0{pages}',
    pages: 'pp.\u00a0{pages}',
    volume: 'vol. {number}',
    number: 'no. {number}',
    edition: '{number} ed.',
    editor: 'ed.',
    editors: 'eds.',
    editedBy: 'edited by {names}',
    doctoralThesis: 'Doctoral dissertation',
    mastersThesis: 'Master’s thesis',
    report: 'Technical report',
    online: '[Online]. Available: {url}',
    date: '{month} {year}',
    months: 'Jan.|Feb.|Mar.|Apr.|May|Jun.|Jul.|Aug.|Sep.|Oct.|Nov.|Dec.',
  },

  /** For a page's script, which gets this group and no other. */
  page: {
    contents: 'Contents',
    slides: 'Slides',
    /** A button that changes to the reading view. */
    read: 'Read',
    readingView: 'Reading view',
    close: 'Close',
    enlarge: 'Enlarge',
    /** What a screen reader calls a slide, after its title. */
    slide: 'slide',
    slideOf: 'Slide {number} of {count}',
    formula: 'Formula',
    diagram: 'Diagram',
    chart: 'Chart',
    background: 'Background',
    previous: 'Previous',
    next: 'Next',

    // The help, and the question for a slide.
    keys: 'Keys',
    spaceKey: 'Space',
    forward: 'Next step or slide',
    back: 'Back',
    firstSlide: 'First slide',
    lastSlide: 'Last slide',
    overview: 'Overview',
    goTo: 'Go to a slide',
    blank: 'Black screen',
    fullScreen: 'Full screen',
    speakerView: 'Speaker view',
    laser: 'Laser dot',
    pen: 'Pen',
    address: "The audience's address, in a shared talk",
    autoslide: 'Pause or resume automatic advance',
    media: 'Play or pause',
    mediaOrNext: 'Play or pause, or else next',
    help: 'This help',
    goToSlide: 'Go to slide',
    numberOrTitle: 'number or title',
    noSuchSlide: 'There is no such slide.',

    // The speaker view.
    now: 'Now',
    upNext: 'Next',
    currentSlide: 'Current slide',
    nextStep: 'Next step',
    slideNumber: 'Slide',
    elapsed: 'Elapsed',
    pause: 'Pause',
    resume: 'Resume',
    reset: 'Reset',
    thisSlide: 'This slide',
    clock: 'Clock',
    notes: 'Notes',
    smallerNotes: 'Smaller notes',
    largerNotes: 'Larger notes',
    deckIsLost: "The deck's window does not answer. If it is closed, open the deck and press S.",
  },

  /** In place of reveal.js's own labels. */
  revealjs: {
    previousSlide: 'Previous slide',
    nextSlide: 'Next slide',
    left: 'Navigate left',
    right: 'Navigate right',
    up: 'Navigate up',
    down: 'Navigate down',
    withoutSteps: 'Navigate without steps',
    firstOrLast: 'Jump to the first or last slide',
    key: 'Key',
    action: 'Action',
    cannotLoad: 'This cannot be loaded.',
  },

  /** For the pages of `serve`. */
  serve: {
    presenter: 'Presenter',
    nextSlide: 'Next slide',
    tapToReset: 'Tap to reset',
    qrCode: 'QR code',
    oldVersion: 'Old version: last save not shown',
    showWhy: 'Show why',
    reconnecting: 'Reconnecting…',
    newAddress: 'If the server was restarted, it may have a new address.',
    moveFailed: 'Your move failed to reach the projector. Trying again…',
    moveOvertaken: 'Your move failed, as the talk had moved on.',
  },

  /** The names of shapes in PowerPoint, which its selection pane and screen readers give. */
  shapes: {
    title: 'Title',
    text: 'Text',
    footer: 'Footer',
    number: 'Slide Number',
    date: 'Date',
    picture: 'Picture',
    table: 'Table',
    shape: 'Shape',
    group: 'Group',
    line: 'Line',
    arrow: 'Arrow',
  },
}
