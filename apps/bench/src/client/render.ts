import './dom.ts'
import { notifyManager } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

// TanStack tells components after a timer, which would add a millisecond of sleep to every step.
notifyManager.setScheduler(queueMicrotask)

export interface Screen {
  /** Renders, commits and runs the effects. */
  show: (tree: ReactNode) => void
  close: () => void
}

export function openScreen(): Screen {
  const root = createRoot(document.createElement('div'))
  return { show: (tree) => flushSync(() => root.render(tree)), close: () => root.unmount() }
}

/** Lets the promises, renders and effects that are due run, and those that they cause. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 4; turn++) await new Promise(setImmediate)
}
