import { defineEntity, typeOf } from '../../core/index.ts'

interface Note {
  id: string
  title: string
}

/** Its reads are sent with exactly `public, max-age=300`. */
export const note = defineEntity({
  name: 'note',
  schema: typeOf<Note>(),
  inputs: { update: typeOf<Partial<Note>>() },
  freshness: { staleTime: '5m', consistency: 'eventual', visibility: 'public' },
})
