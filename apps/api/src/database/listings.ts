import { ValidationError, VersionConflictError, type Context, type Repository } from 'freshkit'
import {
  assertAcceptsListings,
  assertFound,
  PAGE_SIZE,
  priceStats,
  searchListings,
  SITE,
  slugOf,
  type listing,
  type Listing,
  type ListingFilter,
  type SearchHit,
} from 'marketplace'
import { existing } from './existing.ts'
import { findHost } from './hosts.ts'
import type { Database } from './open-database.ts'
import { findSettings } from './settings.ts'

type Stored = Omit<Listing, 'host' | 'favorite'> & { hostName: string; favorite: number }

const ORDERS = {
  newest: 'id DESC',
  cheapest: 'price, id DESC',
  dearest: 'price DESC, id DESC',
  topRated: 'coalesce(rating, 0) DESC, id DESC',
}

function select(
  database: Database,
  rest: string,
  values: Record<string, string | number>,
): Listing[] {
  return database
    .all<Stored>(`SELECT listingRows.* FROM ${rest}`, values)
    .map(({ hostName, ...row }) => ({
      ...row,
      favorite: Boolean(row.favorite),
      host: { id: row.hostId, name: hostName },
    }))
}

function findEvenDeleted(database: Database, id: number): Listing | null {
  return select(database, 'listingRows WHERE id = :id', { id })[0] ?? null
}

export function findListing(database: Database, id: number): Listing | null {
  const row = findEvenDeleted(database, id)
  return row?.deletedAt === null ? row : null
}

function whereOf({ city, kind, hostId, deleted }: ListingFilter): {
  where: string
  values: Record<string, string | number>
} {
  const given = Object.entries({ city, kind, hostId }).filter(([, value]) => value !== undefined)
  const tests = given.map(([name]) => `${name} = :${name}`)
  return {
    where: [`deletedAt IS ${deleted ? 'NOT NULL' : 'NULL'}`, ...tests].join(' AND '),
    values: Object.fromEntries(given) as Record<string, string | number>,
  }
}

export function listingRepository(database: Database): Repository<typeof listing, 'output'> {
  function list(filter: ListingFilter, limit: number = -1, offset: number = 0): Listing[] {
    const { where, values } = whereOf(filter)
    const order = ORDERS[filter.sort ?? 'newest']
    const rest = `listingRows WHERE ${where} ORDER BY ${order} LIMIT :limit OFFSET :offset`
    return select(database, rest, { ...values, limit, offset })
  }

  function count(filter: ListingFilter): number {
    const { where, values } = whereOf(filter)
    const sql = `SELECT count(*) AS total FROM listings WHERE ${where}`
    return database.one<{ total: number }>(sql, values)!.total
  }

  /** Runs a write on a row that exists, at the version that the caller expects. */
  function withRow<Result>(
    find: typeof findListing,
    id: number,
    ctx: Context | undefined,
    write: (row: Listing) => Result,
  ): Result {
    return database.transaction(() => {
      const row = existing(find(database, id), 'listing', id)
      const expected = String(ctx?.expectedVersion ?? row.revision)
      if (expected !== String(row.revision)) {
        throw new VersionConflictError(`The listing is at version ${row.revision}, not ${expected}`)
      }
      return write(row)
    })
  }

  function save({ id, revision }: Listing, patch: object): Listing {
    database.update('listings', id, { ...patch, revision: revision + 1 })
    return findEvenDeleted(database, id)!
  }

  const moveToTrash = (row: Listing): void =>
    void save(row, { deletedAt: new Date().toISOString() })

  return {
    get: async (id) => findListing(database, id),
    getMany: async (ids) =>
      select(
        database,
        'json_each(:ids) JOIN listingRows ON listingRows.id = value AND deletedAt IS NULL ORDER BY key',
        { ids: JSON.stringify(ids) },
      ),
    getBy: async (_, slug) =>
      select(database, 'listingRows WHERE slug = :slug AND deletedAt IS NULL', {
        slug: String(slug).toLowerCase(),
      })[0],
    list: async (filter) => list(filter),
    count: async (filter) => count(filter),
    async page(filter, cursor) {
      const number = Number(cursor ?? 1)
      if (!Number.isSafeInteger(number) || number < 1) {
        const message = 'A page number is a whole number from 1'
        throw new ValidationError(message, [{ path: 'cursor', message }])
      }
      const total = count(filter)
      const rows = list(filter, PAGE_SIZE, Math.min(total, (number - 1) * PAGE_SIZE))
      return { rows, next: number * PAGE_SIZE < total ? number + 1 : undefined, total }
    },
    async priceStats(filter) {
      const { where, values } = whereOf(filter)
      const sql = `SELECT city, kind, price FROM listings WHERE ${where}`
      return priceStats(database.all<Listing>(sql, values), filter)
    },
    async search(params) {
      const sql = 'SELECT id, slug, title, city, kind FROM listings WHERE deletedAt IS NULL'
      return searchListings(database.all<SearchHit>(sql), params)
    },

    create: async (input) =>
      database.transaction(() => {
        assertAcceptsListings(findSettings(database, SITE)!)
        assertFound(findHost(database, input.hostId), 'hostId')
        const id = database.insert('listings', input)
        database.update('listings', id, { slug: slugOf({ id, title: input.title }) })
        return findListing(database, id)
      }),
    update: async (id, patch, ctx) =>
      withRow(findListing, id, ctx, (row) => {
        if (patch.hostId !== undefined) assertFound(findHost(database, patch.hostId), 'hostId')
        return save(row, patch)
      }),
    delete: async (id, ctx) => withRow(findListing, id, ctx, moveToTrash),
    deleteMany: async (ids) =>
      database.transaction(() => {
        for (const id of ids) {
          const row = findListing(database, id)
          if (row) moveToTrash(row)
        }
      }),
    restore: async (id, ctx) =>
      withRow(findEvenDeleted, id, ctx, (row) => save(row, { deletedAt: null })),
    forceDelete: async (id, ctx) =>
      withRow(findEvenDeleted, id, ctx, () => {
        database.all('DELETE FROM listings WHERE id = :id', { id })
      }),
  }
}
