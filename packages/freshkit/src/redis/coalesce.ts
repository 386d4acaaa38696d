/**
 * One run of `work` for all who ask at about the same time. It begins after each of them has asked.
 * `work` must not reject.
 */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let next: Promise<void> | undefined
  let running = 0

  function start(resolve: () => void): void {
    next = undefined
    running++
    void work().then(() => {
      running--
      resolve()
    })
  }

  return () =>
    (next ??= new Promise((resolve) => {
      // A lone caller should not wait; under load, a whole turn of the event loop shares one run.
      if (running) setImmediate(start, resolve)
      else process.nextTick(start, resolve)
    }))
}
