import type { Repository } from 'freshkit'
import type { host, Host } from 'marketplace'
import { existing } from './existing.ts'
import type { Database } from './open-database.ts'

export function findHost(database: Database, id: number): Host | null {
  return database.one('SELECT * FROM hosts WHERE id = :id', { id })
}

export function hostRepository(database: Database): Repository<typeof host, 'output'> {
  return {
    get: async (id) => findHost(database, id),
    getMany: async (ids) =>
      database.all<Host>(
        'SELECT hosts.* FROM json_each(:ids) JOIN hosts ON hosts.id = value ORDER BY key',
        { ids: JSON.stringify(ids) },
      ),
    list: async () => database.all<Host>('SELECT * FROM hosts ORDER BY id'),
    update: async (id, patch) =>
      database.transaction(() => {
        database.update('hosts', id, patch)
        return existing(findHost(database, id), 'host', id)
      }),
  }
}
