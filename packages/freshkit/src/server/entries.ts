import type { Ledger, Stamp } from './ledger.ts'
import { lifeOf, type Plan } from './plan.ts'
import { isUnshared, storedTags, Unshared, type Question, type Search } from './question.ts'
import type { Entry, OpenStore } from './store.ts'
import { deepFreeze, type Values } from './values.ts'

/** Turns results into entries and back, and puts entries in the store. */
export class Entries {
  readonly #store: OpenStore
  readonly #values: Values

  constructor(store: OpenStore, values: Values) {
    this.#store = store
    this.#values = values
  }

  /** An entry with a copy of the value, taken before anyone else can change it. */
  make(
    question: Question,
    at: number,
    value: unknown,
    { epoch, since }: Omit<Stamp, 'tags'>,
    loadTime: number,
  ): Entry | Unshared {
    if (isUnshared(value)) return value
    try {
      const size = this.#values.measure(value)
      const loadedAt = Date.now()
      const { staleAt, expiresAt } = lifeOf(question.plan, value, loadedAt)
      return {
        value: this.#values.copy(value),
        tags: storedTags(question, at, question.tags(at, value)),
        epoch,
        since,
        loadedAt,
        loadTime,
        staleAt,
        expiresAt,
        size,
        frozen: undefined,
        safeUntil: 0,
      }
    } catch (error) {
      question.plan.meter.fail(error)
      question.plan.meter.warn(
        // Any other error is from the user's own function, and may quote a row.
        error instanceof TypeError && error.message.startsWith('A result')
          ? error.message
          : 'A result is not cached, because ttl or toData failed; onEvent has the error',
      )
      return new Unshared(value)
    }
  }

  /** Stores an entry, unless it fails its schema or something has touched it since its load began. */
  async keep(question: Question, at: number, entry: Entry): Promise<void> {
    const { meter } = question.plan
    try {
      await question.check?.(entry.value)
    } catch (error) {
      meter.fail(error)
      return meter.warn(
        'A result is not cached, because it fails its schema; onEvent has the error',
      )
    }
    const store = this.#store
    if (!store.ledger?.holds(entry) || entry.expiresAt <= entry.loadedAt) return
    store.memory?.set(question.keys[at]!, entry)
    await store.shared?.set(question.keys[at]!, entry)
  }

  /** Whether an entry answers the question and no change has touched it. It may be past its time. */
  isValid(question: Search, entry: Entry | undefined, ledger: Ledger): entry is Entry {
    return !!entry && ledger.holds(entry) && (question.accepts?.(entry.value) ?? true)
  }

  /** The value as a caller gets it. */
  open(plan: Plan, entry: Entry): unknown {
    if (!plan.isShared) return this.#values.copy(entry.value)
    entry.frozen ??= Promise.resolve(deepFreeze(entry.value))
    return entry.value
  }
}
