/**
 * The words that crossdeck adds, grouped by who needs them. This file is also their type, so a word that is added here
 * fails the type check until each language has it. `fill` puts a value in the place of a `{name}`.
 */
export const english = {
  lang: 'en',
  dir: 'ltr',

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
}
