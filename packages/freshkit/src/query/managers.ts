import type { notifyManager, onlineManager } from '@tanstack/react-query'

/**
 * TanStack's singletons, lent by the React binding. Importing them here would load React's client
 * half, which a server component cannot do; and with no components there is no need for them.
 */
export const managers: { notify?: typeof notifyManager; online?: typeof onlineManager } = {}

/** Components hear of everything that `work` does in one render. */
export function inOneRender<T>(work: () => T): T {
  return managers.notify ? managers.notify.batch(work) : work()
}

export function whenOnline(): Promise<void> | undefined {
  const { online } = managers
  if (!online || online.isOnline()) return undefined
  return new Promise((resolve) => {
    const stop = online.subscribe((isOnline) => isOnline && (stop(), resolve()))
  })
}
