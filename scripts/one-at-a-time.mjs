// Stands in for `node:async_hooks` in the CLI's bundle, where only Asciidoctor uses it, to find each load's logger.
// The real one slows every promise in the process, and the parser makes millions. Taking turns does as well here.
export class AsyncLocalStorage {
  #store
  #queue = Promise.resolve()

  getStore() {
    return this.#store
  }

  run(store, work) {
    const result = this.#queue.then(async () => {
      this.#store = store
      try {
        return await work()
      } finally {
        this.#store = undefined
      }
    })
    this.#queue = Promise.allSettled([result])
    return result
  }
}
