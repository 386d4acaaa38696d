import type { SearchHit } from '../entities/listing.ts'
import { newestFirst } from './order.ts'

const MAX_HITS = 6

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? []

/** The newest listings in which each word of the text begins a word of the title, city or kind. */
export function searchListings(
  rows: readonly SearchHit[],
  { text }: { text: string },
): SearchHit[] {
  const wanted = wordsOf(text)
  if (!wanted.length) return []
  return rows
    .filter((row) => {
      const words = wordsOf(`${row.title} ${row.city} ${row.kind}`)
      return wanted.every((start) => words.some((word) => word.startsWith(start)))
    })
    .sort(newestFirst)
    .slice(0, MAX_HITS)
    .map(({ id, slug, title, city, kind }) => ({ id, slug, title, city, kind }))
}
