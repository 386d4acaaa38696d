import { CITIES, type Database } from './database.ts'
import type { Settings } from './settings.ts'

/** Something that can be on screen. */
export interface View {
  name: string
  key: readonly unknown[]
  use: () => any
  /** What it should hold when the server is in that state. */
  expected: (state, data?) => unknown
  rows: (data) => any[]
  /** Holds one row or none. */
  single?: boolean
  trash?: boolean
  variant?: boolean
}

export function createViews(hooks, { answers }: Database, settings: Settings): View[] {
  const keys = hooks.listingKeys
  const one = { single: true, rows: (data) => (data ? [data] : []) }
  const none = { rows: () => [] }
  const label = JSON.stringify
  const detail = (id: number, variant?: string): View => ({
    name: `get ${id} ${variant ?? ''}`,
    key: keys.detail(id, variant),
    use: () => hooks.useGetListing(id, { variant }),
    expected: (state) => answers.get(state, id, variant),
    variant: !!variant,
    ...one,
  })
  const list = (params): View => ({
    name: `list ${label(params)}`,
    key: keys.list(params),
    use: () => hooks.useListListings(params),
    expected: (state) => answers.list(state, params),
    rows: (data) => data,
    trash: params.deleted,
  })
  const basic = [
    ...[1, 2, 3, 4].map((id) => detail(id)),
    ...[{}, { city: CITIES[0] }, { city: CITIES[1] }].map(list),
  ]
  if (settings.basic) return basic

  const feed = { feed: true }
  return [
    ...basic,
    detail(7),
    detail(1, 'fr'),
    list({ deleted: true }),
    ...['s1', 'spare'].map((slug) => ({
      name: `getBy ${slug}`,
      key: keys.lookup('slug', slug),
      use: () => hooks.useGetListingBySlug(slug),
      expected: (state) => answers.getBy(state, slug),
      ...one,
    })),
    {
      name: `count ${label({ city: CITIES[1] })}`,
      key: keys.count({ city: CITIES[1] }),
      use: () => hooks.useCountListings({ city: CITIES[1] }),
      expected: (state) => answers.count(state, { city: CITIES[1] }),
      ...none,
    },
    {
      name: 'total',
      key: keys.query('total'),
      use: () => hooks.useListingTotal(),
      expected: answers.total,
      ...none,
    },
    {
      name: 'page {} 2',
      key: keys.page({}, 2),
      use: () => hooks.usePageListings({}, 2),
      expected: (state) => answers.page(state, {}, 2),
      rows: (data) => data.rows,
    },
    {
      name: `page ${label(feed)} 1`,
      key: keys.infinite(feed),
      use: () => hooks.useInfiniteListings(feed),
      expected: (state, { pageParams }) => ({
        pageParams,
        pages: pageParams.map((number) => answers.page(state, feed, number)),
      }),
      rows: (data) => data.pages.flatMap((page) => page.rows),
    },
    ...(settings.relations
      ? [
          {
            name: 'review',
            key: ['review', 'detail', '1'],
            use: () => hooks.useGetReview(1),
            expected: (state) => answers.review(state, 1),
            ...none,
            single: true,
          },
        ]
      : []),
  ]
}
