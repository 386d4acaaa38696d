import type { Repository } from 'freshkit'
import type { settings, Settings } from 'marketplace'
import { existing } from './existing.ts'
import type { Database } from './open-database.ts'

export function findSettings(database: Database, id: string): Settings | null {
  const row = database.one<Settings>('SELECT * FROM settings WHERE id = :id', { id })
  return row && { ...row, acceptsListings: Boolean(row.acceptsListings) }
}

export function settingsRepository(database: Database): Repository<typeof settings, 'output'> {
  return {
    get: async (id) => findSettings(database, id),
    update: async (id, patch) =>
      database.transaction(() => {
        database.update('settings', id, patch)
        return existing(findSettings(database, id), 'settings', id)
      }),
  }
}
