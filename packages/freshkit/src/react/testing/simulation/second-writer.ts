import type { Database } from './database.ts'
import type { Random } from './random.ts'
import type { Settings } from './settings.ts'

/** Another user, whose writes are committed at once and announced later. */
export function createSecondWriter(database: Database, settings: Settings, random: Random) {
  const unheard: { table: string; change: any }[] = []

  function write(table: string, kind: string, id: number, values) {
    const shown = () => {
      const row = database.now()[table][id]
      return (table === 'listing' ? database.present(database.now(), row) : row) ?? undefined
    }
    const before = shown()
    database.commit(table, id, values)
    const after = shown()
    const fields = Object.keys(after).filter((key) => after[key] !== before?.[key])
    const told = {
      rows: { before, after },
      after: { after },
      fields: kind === 'update' ? { fields } : {},
      ids: {},
    }[settings.feed]
    unheard.push({ table, change: { kind, id, ...told } })
  }

  /** The next announcement. With versions, two edits may change places. */
  function takeNext() {
    const edits = unheard
      .slice(0, 2)
      .filter(({ table, change }) => table === 'listing' && change.kind === 'update')
    const swap = settings.version && edits.length === 2 && random.chance(0.5)
    return unheard.splice(swap ? 1 : 0, 1)[0]!
  }

  return { unheard, write, takeNext }
}
