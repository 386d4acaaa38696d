import { describe, expect, it } from 'vitest'
import { sampleData } from '../sample/sample-data.ts'
import { compareListings } from './order.ts'
import { priceStats } from './price-stats.ts'
import { ratingOf } from './rating.ts'
import { assertAcceptsListings, assertFound } from './refusals.ts'
import { searchListings } from './search.ts'
import { slugOf } from './slug.ts'

describe('a slug', () => {
  it.each([
    ['Loft above the Saône', 'loft-above-the-saone-7'],
    ['Captain’s house', 'captains-house-7'],
    ['../a/b?c=<d>', 'a-b-c-d-7'],
    ['京都の家', 'listing-7'],
  ])('of %s is %s', (title, slug) => {
    expect(slugOf({ id: 7, title })).toBe(slug)
  })
})

describe('a rating', () => {
  it('is the mean to one decimal', () => {
    const reviews = [{ stars: 5 }, { stars: 5 }, { stars: 4 }]
    expect(ratingOf(reviews)).toEqual({ rating: 4.7, reviewCount: 3 })
  })

  it('is null without a review', () => {
    expect(ratingOf([])).toEqual({ rating: null, reviewCount: 0 })
  })
})

describe('the order of listings', () => {
  const rows = [
    { id: 1, price: 50, rating: 4 },
    { id: 2, price: 90, rating: null },
    { id: 3, price: 50, rating: 3 },
  ]

  it.each([
    [undefined, [3, 2, 1]],
    ['cheapest', [3, 1, 2]],
    ['dearest', [2, 3, 1]],
    ['topRated', [1, 3, 2]],
  ] as const)('by %s gives ties to the newer', (sort, ids) => {
    const sorted = rows.toSorted((a, b) => compareListings(a, b, { sort }))
    expect(sorted.map((row) => row.id)).toEqual(ids)
  })
})

describe('search', () => {
  const titles = (text: string) =>
    searchListings(sampleData().listings, { text }).map((hit) => hit.title)

  it('needs the start of every word, whatever its case or accents', () => {
    expect(titles('SAONE lyo')).toEqual(['Sunlit loft above the Saône'])
    expect(titles('saone porto')).toEqual([])
  })

  it('finds nothing for text without a word', () => {
    expect(titles(' .* ')).toEqual([])
  })

  it('gives at most six hits', () => {
    expect(titles('apartment')).toHaveLength(6)
  })
})

describe('price statistics', () => {
  const rows = [
    { city: 'Lyon', kind: 'boat', price: 100 },
    { city: 'Lyon', kind: 'house', price: 20 },
    { city: 'Porto', kind: 'house', price: 900 },
  ] as const

  it('cover the listings that pass the filter', () => {
    expect(priceStats(rows, {}).prices).toEqual({ min: 20, median: 100, max: 900 })
    expect(priceStats(rows, { city: 'Lyon' }).prices).toEqual({ min: 20, median: 60, max: 100 })
    expect(priceStats(rows, { kind: 'cabin' }).prices).toBeNull()
  })
})

describe('a write is refused', () => {
  it('while the site takes no listings', () => {
    const closed = { id: 'site', announcement: '', acceptsListings: false }
    expect(() => assertAcceptsListings(closed)).toThrow(expect.objectContaining({ status: 403 }))
  })

  it('where it names a missing row', () => {
    expect(() => assertFound(null, 'hostId')).toThrow(
      expect.objectContaining({ issues: [{ path: 'hostId', message: 'There is no such host' }] }),
    )
  })
})
