import { NotFoundError, type Repository } from 'freshkit'
import type { settings, Settings } from 'marketplace'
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
        const row = findSettings(database, id)
        if (!row) throw new NotFoundError(`No settings has id ${id}`)
        return row
      }),
  }
}
