import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { Avatar } from '../ui/avatar.tsx'
import { Loaded } from '../ui/loaded.tsx'
import { PageHeading } from '../ui/page-heading.tsx'
import { useListHosts } from './hooks.ts'

export function HostsPage(): ReactNode {
  const query = useListHosts()
  return (
    <>
      <PageHeading title="Hosts">The people who hand you the key.</PageHeading>
      <Loaded query={query}>
        {(hosts) => (
          <div className="grid">
            {hosts.map((host) => (
              <Link key={host.id} href={`/hosts/${host.id}`} className="card stack">
                <div className="row">
                  <Avatar name={host.name} />
                  <div>
                    <h2>{host.name}</h2>
                    <p className="muted">Hosting since {host.since}</p>
                  </div>
                </div>
                <p>{host.bio}</p>
              </Link>
            ))}
          </div>
        )}
      </Loaded>
    </>
  )
}
