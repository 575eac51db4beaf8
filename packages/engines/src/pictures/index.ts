// What a picture's file says of it, what it shows where, and its pixels.
export type { PictureSample } from '../jobs/picture.js'
export { inspectPicture } from './inspect.js'
export { type Turn, takeTurn } from './orientation.js'
export { shownWidthOf } from './photos.js'
export { makePortable, rasterize, samplePicture } from './pictures.js'
export { Pictures } from './prepared.js'
