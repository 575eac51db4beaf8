import type { Node } from './traverse.js'

/** A QR code is a picture. Its sizes are in pixels. */
export const QR_CODE = {
  role: 'qrcodeblock',
  /** Where text can shrink instead, it keeps this height. */
  leastHeight: 270,
  /** Where it cannot, less than this gets a warning. */
  tooSmall: 190,
} as const

export const isQrCode = (node: Node): boolean => node.type === 'image' && !!node.roles?.includes(QR_CODE.role)
