import { all, settled } from './dom.js'

export const picturesLoaded = (): Promise<unknown> =>
  Promise.all([...document.images].filter((image) => !image.complete).map((image) => settled(image)))

export const fontsLoaded = (): Promise<unknown> => Promise.allSettled([...document.fonts].map((font) => font.load()))

export function printedMediaLoaded(): Promise<unknown> {
  const backgrounds = all(document, '.print-page [data-background-image]').map((slide) =>
    settled(Object.assign(new Image(), { src: slide.dataset.backgroundImage })),
  )
  const films = all<HTMLVideoElement>(document, '.print-page video:is([src], :has(source[src]))').map((video) =>
    settled(video, 'loadeddata'),
  )
  const frames = all(document, '.print-page :is(iframe[src], object[data])').map((frame) => settled(frame))
  return Promise.all([picturesLoaded(), ...backgrounds, ...films, ...frames])
}
