// WebKitGTK, driven over plain WebDriver, with as much of Playwright's pages as the conformance suite uses.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'

const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Escape: '\ue00c',
  Space: ' ',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function until(attempt) {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt()
    } catch (error) {
      if (tries > 200) throw error
      await sleep(100)
    }
  }
}

function pageIn(command, handle) {
  // WebDriver has one current window, so commands take turns.
  const here = (path, body) => command(path, body, handle)
  const script = (code, argument) => ({ script: `return (${code})(arguments[0])`, args: [argument ?? null] })
  const perform = (source) => here('/actions', { actions: [source] })
  const mouse = (...actions) => perform({ type: 'pointer', id: 'mouse', actions })
  const to = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) })
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))
  const press = (key) =>
    perform({
      type: 'key',
      id: 'keys',
      actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key })),
    })
  const page = {
    goto: (url) => here('/url', { url }),
    reload: () => here('/refresh', {}),
    evaluate: (code, argument) => here('/execute/sync', script(code, argument)),
    waitForFunction: (code) =>
      until(async () => {
        if (!(await page.evaluate(`() => Boolean((${code})())`))) throw new Error(`still not true: ${code}`)
      }),
    keyboard: { press },
    mouse: { click: (x, y) => mouse(to(x, y), down, up), move: (x, y) => mouse(to(x, y)) },
    screenshot: async () => Buffer.from(await here('/screenshot'), 'base64'),
    async inFrames(code) {
      const results = []
      for (let id = 0; id < (await page.evaluate(() => window.length)); id++) {
        await here('/frame', { id })
        results.push(await command('/execute/sync', script(code)))
      }
      return results
    },
    async popupAfter(action) {
      await action()
      return until(async () => {
        const popup = (await command('/window/handles')).find((each) => each !== handle)
        if (!popup) throw new Error('no window has opened')
        return pageIn(command, popup)
      })
    },
  }
  return page
}

export async function launch() {
  const port = await freePort()
  const server = [
    '--auto-servernum',
    '--server-args=-screen 0 1600x1000x24',
    'WebKitWebDriver',
    '--host=127.0.0.1',
    `--port=${port}`,
  ]
  const env = {
    ...process.env,
    WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: process.getuid() === 0 ? '1' : undefined,
    XDG_CONFIG_DIRS: import.meta.dirname,
    // Mesa's threads only take time from the other tests.
    LP_NUM_THREADS: '0',
  }
  const driver = spawn('xvfb-run', server, { stdio: 'ignore', detached: true, env })
  const request = async (path, body, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`)
    return value
  }
  await until(() => request('/status'))
  const binary = readdirSync('/usr/lib')
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync)
  const options = {
    binary,
    args: ['--automation', '--autoplay-policy=allow', '--javascript-can-open-windows-automatically=true'],
  }

  const { sessionId } = await request('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  })
  const session = `/session/${sessionId}`
  const command = async (path, body, handle) => {
    if (handle) await request(`${session}/window`, { handle })
    return request(session + path, body)
  }
  const main = await command('/window')
  const page = pageIn(command, main)
  const bars = await page.evaluate(() => outerHeight - innerHeight)

  /** A new browser takes seconds, so the tests share one window. Each has its deck at another address. */
  async function clear() {
    for (const handle of await command('/window/handles')) {
      if (handle === main) continue
      await request(`${session}/window`, { handle })
      await request(`${session}/window`, undefined, 'DELETE')
    }
    await page.goto('about:blank')
  }

  return {
    async open({ width, height }) {
      await command('/window/rect', { width, height: height + bars }, main)
      return { page, close: clear }
    },
    close: () => process.kill(-driver.pid),
  }
}
