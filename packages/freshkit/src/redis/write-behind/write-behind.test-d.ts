import { createClient, createCluster } from 'redis'
import { expectTypeOf, it } from 'vitest'
import { defineEntity, typeOf } from '../../core/index.ts'
import { writeBehind } from './write-behind.ts'

interface Note {
  id: number
  text: string
}
const note = defineEntity({ name: 'note', schema: typeOf<Note>() })
declare const table: {
  get(id: number): Promise<Note | null>
  update(id: number, patch: Partial<Note>): Promise<Note>
  truncate(): Promise<void>
}
const client = createClient()

it("has the repository's known methods and the controls", () => {
  const notes = writeBehind(note, table, { client: createCluster({ rootNodes: [] }) })
  expectTypeOf<keyof typeof notes>().toEqualTypeOf<
    'get' | 'update' | 'flush' | 'close' | 'stats' | 'queue'
  >()
  expectTypeOf(notes.get).toEqualTypeOf<typeof table.get>()
})

it('does not promise a row from a queued update', () => {
  const notes = writeBehind(note, table, { client })
  expectTypeOf(notes.update).returns.resolves.not.toEqualTypeOf<Note>()
  // @ts-expect-error -- text is a string
  void notes.update(1, { text: 1 })
})

it('refuses an updateMany that means something else', () => {
  const updateMany = async (_where: Partial<Note>, _data: Partial<Note>) => {}
  // @ts-expect-error -- a flush would call it with a list of updates
  writeBehind(note, { ...table, updateMany }, { client })
})
