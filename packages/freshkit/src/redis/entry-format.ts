import { stringify, unflatten } from 'devalue'
import type { Entry } from '../server/store.ts'
import type { Values } from '../server/values.ts'

/** Part of every key. It covers the log too, so two versions do not invalidate each other. */
export const FORMAT_VERSION = 1

/** An entry in Redis, as JSON. `null` is a time that never comes. */
type Stored = [
  epoch: number,
  since: number,
  loadedAt: number,
  loadTime: number,
  staleAt: number | null,
  expiresAt: number | null,
  tags: string[],
  encoding: 'json' | 'devalue',
  value: unknown,
]

export interface EntryFormat {
  encode(entry: Entry): string
  /** Throws for a corrupt entry. */
  decode(text: string): Entry
}

/** Whether JSON, which is much quicker to read, gives back exactly this. */
function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean'
  if (value === null) return true
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Array.prototype) return Array.from(value as unknown[]).every(isJson)
  return prototype === Object.prototype && Object.values(value).every(isJson)
}

export function entryFormat({ revivers }: Values): EntryFormat {
  const reduce: Record<string, (value: unknown) => unknown> = {
    Buffer: (value) => Buffer.isBuffer(value) && [value.toString('base64')],
  }
  const revive: Record<string, (data: [never]) => unknown> = {
    Buffer: ([text]) => Buffer.from(text, 'base64'),
  }
  for (const [prototype, { name, toData, fromData }] of revivers) {
    reduce[`class ${name}`] = (value) =>
      !!value && Object.getPrototypeOf(value) === prototype && [toData(value)]
    revive[`class ${name}`] = ([data]) => fromData(data)
  }

  return {
    encode({ epoch, since, loadedAt, loadTime, staleAt, expiresAt, tags, value }) {
      const body = isJson(value)
        ? ['json', value]
        : ['devalue', JSON.parse(stringify(value, reduce))]
      const times = [loadedAt, Math.ceil(loadTime), Math.floor(staleAt), Math.floor(expiresAt)]
      return JSON.stringify([epoch, since, ...times, tags, ...body])
    },

    decode(text) {
      const stored = parse(text)
      const [epoch, since, loadedAt, loadTime, staleAt, expiresAt, tags, encoding, body] = stored
      return {
        value: encoding === 'json' ? body : unflatten(body as unknown[], revive),
        tags,
        epoch,
        since,
        loadedAt,
        loadTime,
        staleAt: staleAt ?? Infinity,
        expiresAt: expiresAt ?? Infinity,
        size: text.length,
        frozen: undefined,
      }
    },
  }
}

function parse(text: string): Stored {
  try {
    const stored = JSON.parse(text) as Stored
    let isWhole = stored.length === 9 && Array.isArray(stored[6])
    for (let at = 0; at < 6; at++) {
      isWhole &&= typeof stored[at] === 'number' || (at >= 4 && stored[at] === null)
    }
    if (isWhole) return stored
  } catch {
    // The parser's own message quotes the text, which is a user's data.
  }
  throw new Error('An entry in Redis is corrupt, and counts as a miss')
}
