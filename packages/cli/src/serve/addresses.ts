import os from 'node:os'

export interface Addresses {
  /** What to listen on. Absent means every interface. */
  listen: string | undefined
  /** What to print. */
  shown: string
  /** Whether a request's `Host` is this machine. Another name that leads here may be an attacker's. */
  isOwn(hostname: string): boolean
}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']
const inUrl = (address: string) => (address.includes(':') ? `[${address}]` : address)
const interfaces = () => Object.values(os.networkInterfaces()).flatMap((list) => list ?? [])

/** `host` is absent for a private preview, empty to share on every interface, or one address. */
export function addressesFor(host: string | undefined): Addresses {
  if (host === undefined) return { listen: '127.0.0.1', shown: '127.0.0.1', isOwn: (name) => LOOPBACK.includes(name) }
  const isEverywhere = ['', '0.0.0.0', '::'].includes(host)
  const onNetwork = interfaces().find(({ internal, family }) => !internal && family === 'IPv4')?.address
  // Looked up each time, as a laptop's address changes with the room.
  const own = () => [
    ...LOOPBACK,
    inUrl(host),
    os.hostname(),
    `${os.hostname()}.local`,
    ...interfaces().map(({ address }) => inUrl(address)),
  ]
  return {
    listen: host || undefined,
    shown: isEverywhere ? (onNetwork ?? '127.0.0.1') : inUrl(host),
    isOwn: (name) => name !== '' && own().some((each) => each.toLowerCase() === name),
  }
}
