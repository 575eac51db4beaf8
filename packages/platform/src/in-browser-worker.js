// Runs first in each worker in a browser. The engine's script follows, and sets `work`.
self.addEventListener('message', async ({ data: job, ports: [port] }) => {
  try {
    port.postMessage({ value: await self.work(job) })
  } catch (error) {
    port.postMessage({ failure: String(error?.message ?? error) })
  }
})
