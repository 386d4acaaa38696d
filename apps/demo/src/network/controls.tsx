import type { ReactNode } from 'react'
import { useNetworkStore } from './store.ts'

export function Controls(): ReactNode {
  const { latency, failNextWrite, outage } = useNetworkStore()
  const set = useNetworkStore.setState
  return (
    <div className="controls">
      <label className="row">
        Latency
        <input
          type="range"
          max={3000}
          step={100}
          value={latency}
          onChange={({ target }) => set({ latency: target.valueAsNumber })}
        />
        <span className="latency">{latency} ms</span>
      </label>
      <label className="row spread">
        Fail the next write
        <input
          type="checkbox"
          role="switch"
          checked={failNextWrite}
          onChange={({ target }) => set({ failNextWrite: target.checked })}
        />
      </label>
      <label className="row spread">
        Take the API down
        <input
          type="checkbox"
          role="switch"
          checked={outage}
          onChange={({ target }) => set({ outage: target.checked })}
        />
      </label>
    </div>
  )
}
