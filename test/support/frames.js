/** Runs a script in each of a page's frames. Playwright and Puppeteer spell this alike. */
export const inFramesOf = (page) => (script) =>
  Promise.all(
    page
      .mainFrame()
      .childFrames()
      .map((frame) => frame.evaluate(script)),
  )
