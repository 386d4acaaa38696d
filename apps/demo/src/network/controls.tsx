import type { ReactNode } from 'react'
import { useNetworkStore } from './store.ts'

export function Controls(): ReactNode {
  const latency = useNetworkStore((state) => state.latency)
  return (
    <div className="controls">
      <label className="row">
        Latency
        <input
          type="range"
          max={3000}
          step={100}
          value={latency}
          onChange={({ target }) => useNetworkStore.setState({ latency: target.valueAsNumber })}
        />
        <span className="latency">{latency} ms</span>
      </label>
      <Switch name="failNextWrite">Fail the next write</Switch>
      <Switch name="outage">Take the API down</Switch>
    </div>
  )
}

function Switch(props: { name: 'failNextWrite' | 'outage'; children: string }): ReactNode {
  const checked = useNetworkStore((state) => state[props.name])
  return (
    <label className="row spread">
      {props.children}
      <input
        type="checkbox"
        role="switch"
        checked={checked}
        onChange={() => useNetworkStore.setState({ [props.name]: !checked })}
      />
    </label>
  )
}
