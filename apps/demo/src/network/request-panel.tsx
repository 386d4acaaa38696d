import './network.css'
import { Activity, ChevronUp } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { resetMockData } from '../mocks/storage.ts'
import { Controls } from './controls.tsx'
import { useNetworkStore, type LoggedRequest } from './store.ts'

/** A side panel on a wide screen, and a drawer on a narrow one. */
export function RequestPanel(): ReactNode {
  const requests = useNetworkStore((state) => state.requests)
  const [open, setOpen] = useState(false)
  return (
    <aside aria-label="Requests" className="panel" data-open={open}>
      <div className="panel-title row">
        <Activity />
        <h2>Requests</h2>
        <span className="badge">{requests.length}</span>
        <button aria-label="Show requests" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronUp />
        </button>
      </div>
      <div className="panel-body">
        <p className="muted">
          All that freshkit asks of the API. Open a stay twice, or change its title, and see how
          little that costs.
        </p>
        <Controls />
        <ol aria-label="Requests, newest first" className="log" tabIndex={0}>
          {requests.map((request) => (
            <LogEntry key={request.id} request={request} />
          ))}
        </ol>
        <div className="row spread">
          <button className="button" onClick={() => useNetworkStore.setState({ requests: [] })}>
            Clear the list
          </button>
          {import.meta.env.MOCK_API && (
            <button className="button quiet" onClick={resetMockData}>
              Reset the data
            </button>
          )}
        </div>
      </div>
    </aside>
  )
}

function LogEntry({ request }: { request: LoggedRequest }): ReactNode {
  const { method, path, status, cacheControl } = request
  const failed = typeof status === 'number' ? status >= 400 : status === 'failed'
  return (
    <li aria-busy={!status} data-write={method !== 'GET'} data-failed={failed}>
      <code>
        <b>{method}</b> {path}
      </code>
      <span className="status">{status ?? '…'}</span>
      {cacheControl && <small className="muted">{cacheControl}</small>}
    </li>
  )
}
