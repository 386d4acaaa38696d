import { setTimeout as sleep } from 'node:timers/promises'
import { within } from '../server/deadline.ts'
import { EVERYTHING, Ledger, newEpoch } from '../server/ledger.ts'
import type { Entry, Receipt, StoreHost } from '../server/store.ts'
import type { Connection, Redis } from './client.ts'
import type { LogCommands } from './log-commands.ts'

const RETRY_AFTER = 200
const CONNECT_TIMEOUT = 1000
/** After an outage, the time that other processes get to deliver what they could not. */
const GRACE = 1000
const MAX_UNDELIVERED = 10_000
const MAX_RESTARTS = 5

export interface LinkSettings {
  timeout: number
  maxLag: number
  maxChanges: number
}

/**
 * This process's copy of the log, and the connection that keeps it current. It is also the circuit
 * breaker: any failure takes the link down, and nothing waits for Redis until it is up again.
 */
export class LogLink {
  /** The copy, while the link is up. */
  ledger: Ledger | undefined
  /** This process's own changes, and with each heartbeat whatever the others may have changed. */
  readonly interim: Ledger = new Ledger(newEpoch(), 1000)
  readonly undelivered: Set<string> = new Set()
  readonly #redis: Redis
  readonly #log: LogCommands
  readonly #settings: LinkSettings
  readonly #host: StoreHost
  readonly #dropMemory: () => void
  /** Invalidations that have been sent, and are not yet in the copy. */
  readonly #sending = new Map<Promise<unknown>, readonly string[]>()
  readonly #heartbeat: NodeJS.Timeout
  #copy = new Ledger(0, 1)
  #connection: Connection | undefined
  #trustedUntil = 0
  #starting: Promise<unknown> | undefined
  #nextPull: Promise<void> | undefined
  #pulls = 0
  #isDown = false
  #closing: Promise<void> | undefined

  constructor(
    redis: Redis,
    log: LogCommands,
    settings: LinkSettings,
    host: StoreHost,
    dropMemory: () => void,
  ) {
    this.#redis = redis
    this.#log = log
    this.#settings = settings
    this.#host = host
    this.#dropMemory = dropMemory
    this.#heartbeat = setInterval(() => {
      this.interim.touch([EVERYTHING])
      void this.#pullSoon()
    }, settings.maxLag / 3).unref()
    this.#starting = within(this.#connectTimeout, 'Connecting to Redis', this.#connect())
      .catch(() => {})
      .then(() => (this.#starting = undefined))
  }

  get #connectTimeout(): number {
    return Math.max(CONNECT_TIMEOUT, this.#settings.timeout)
  }

  trusts(entry: Entry, now: number): boolean {
    if (now >= this.#trustedUntil || !this.ledger?.holds(entry)) return false
    if (this.#sending.size === 0) return true
    for (const tags of this.#sending.values()) {
      if (tags.some((tag) => entry.tags.includes(tag))) return false
    }
    return true
  }

  async sync(): Promise<Ledger | undefined> {
    if (this.#starting) await this.#starting
    if (this.ledger) await this.#pullSoon()
    return this.ledger
  }

  async invalidate(
    tags: readonly string[],
    watched: readonly string[] = [],
  ): Promise<Receipt | undefined> {
    this.interim.touch(tags)
    if (this.#closing) return this.#deliverLate(tags)
    const connection = this.#connection
    if (connection) return this.#deliver(connection, tags, watched)
    this.#postpone(tags)
    // The first connection delivers them.
    await this.#starting
    return undefined
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close())
  }

  async #close(): Promise<void> {
    clearInterval(this.#heartbeat)
    await this.#starting
    await Promise.all(this.#sending.keys())
    if (this.undelivered.size && !this.#connection) await this.#connect()
    // A retry that was under way may have got there first.
    await Promise.all(this.#sending.keys())
    if (this.undelivered.size) {
      this.#host.onError(new Error('The cache closed with invalidations that Redis did not take'))
    }
    this.#disconnect()
  }

  async #connect(): Promise<void> {
    let connection: Connection | undefined
    try {
      const limit = this.#connectTimeout
      connection = await within(limit, 'Redis', this.#redis.trackedConnection(this.#log.key))
      const opened = connection
      opened.on('error', (error) => this.#break(opened, error))
      opened.on('invalidate', () => void this.#pullSoon())
      opened.unref()
      const joining = opened.connect().then(() => this.#log.join(opened))
      const { epoch } = await within(limit, 'Connecting to Redis', joining)
      if (this.#connection) return opened.destroy()
      this.#adopt(epoch)
      this.#connection = opened
    } catch (error) {
      connection?.destroy()
      return this.#retry(error)
    }
    const tags = [...this.undelivered]
    this.undelivered.clear()
    await this.#deliver(connection, tags, [])
    if (this.#isDown && !this.#closing) {
      await sleep(GRACE, undefined, { ref: false })
      await this.#pullSoon()
    }
    if (this.#connection !== connection) return
    if (this.#closing) return this.#disconnect()
    this.ledger = this.#copy
    this.#isDown = false
    this.#host.onState('up')
  }

  #deliver(
    connection: Connection,
    tags: readonly string[],
    watched: readonly string[],
  ): Promise<Receipt | undefined> {
    const sending = Promise.all([this.#log.append(connection, tags, watched), this.#pullSoon()])
      // The pull is behind the append on one connection, so its time limit covers both.
      .then(
        ([receipt]) => receipt,
        (error: unknown) => {
          this.#postpone(tags)
          this.#break(connection, error)
          return undefined
        },
      )
      .finally(() => this.#sending.delete(sending))
    this.#sending.set(sending, tags)
    return sending
  }

  /** A write may end after `close`. The user's client can still tell the other processes of it. */
  async #deliverLate(tags: readonly string[]): Promise<undefined> {
    const redis = this.#redis
    const client = {
      sendCommand: (words: readonly string[]) => redis.send(this.#log.key, [...words]),
    }
    try {
      if (!redis.isReady()) throw new Error('Redis is not connected')
      await within(this.#settings.timeout, 'Redis', this.#log.append(client, tags, []))
    } catch (cause) {
      this.#postpone(tags)
      this.#host.onError(
        new Error(
          'A write came after the cache was closed, and Redis did not take its invalidation',
          { cause },
        ),
      )
    }
  }

  #postpone(tags: readonly string[]): void {
    const { undelivered } = this
    if (undelivered.has(EVERYTHING)) return
    for (const tag of tags) undelivered.add(tag)
    if (undelivered.size <= MAX_UNDELIVERED) return
    undelivered.clear()
    undelivered.add(EVERYTHING)
  }

  /** One pull for all who ask at about the same time. It is sent after each has asked. */
  #pullSoon(): Promise<void> {
    return (this.#nextPull ??= new Promise((resolve) => {
      const send = (): void => {
        this.#nextPull = undefined
        resolve(this.#connection && this.#pullOrBreak(this.#connection))
      }
      // A lone reader should not wait; under load, a whole turn of the event loop shares one.
      if (this.#pulls) setImmediate(send)
      else process.nextTick(send)
    }))
  }

  async #pullOrBreak(connection: Connection): Promise<void> {
    this.#pulls++
    try {
      await this.#pull(connection)
    } catch (error) {
      this.#break(connection, error)
    } finally {
      this.#pulls--
    }
  }

  async #pull(connection: Connection): Promise<void> {
    const { timeout, maxLag } = this.#settings
    for (let restarts = 0; restarts <= MAX_RESTARTS;) {
      const copy = this.#copy
      const askedAt = Date.now()
      const page = await within(timeout, 'Redis', this.#log.read(connection, copy.position))
      // Another pull has begun a new copy, in which this page would leave a gap.
      if (copy !== this.#copy) continue
      if (page.isLost || (page.epoch ?? copy.epoch) !== copy.epoch) {
        restarts++
        this.#adopt(
          page.epoch ?? (await within(timeout, 'Redis', this.#log.join(connection))).epoch,
        )
        continue
      }
      for (const [tag, position] of page.changes) copy.record(tag, position)
      if (page.epoch === undefined) continue
      this.#trustedUntil = askedAt + maxLag
      return
    }
    throw new Error('Redis keeps losing the log of changes; it needs more memory')
  }

  #adopt(epoch: number): void {
    if (epoch === this.#copy.epoch) return
    this.#distrust()
    this.#copy = new Ledger(epoch, this.#settings.maxChanges)
    if (this.ledger) this.ledger = this.#copy
  }

  #distrust(): void {
    this.#trustedUntil = 0
    this.#dropMemory()
  }

  #disconnect(): void {
    const connection = this.#connection
    this.#connection = this.ledger = undefined
    this.#distrust()
    connection?.destroy()
  }

  #break(connection: Connection, error: unknown): void {
    if (connection !== this.#connection) return
    this.#disconnect()
    this.#retry(error)
  }

  #retry(error: unknown): void {
    if (this.#closing) return
    if (!this.#isDown) {
      this.#isDown = true
      this.#host.onError(error)
      this.#host.onState('down')
    }
    setTimeout(() => void (this.#closing ?? this.#connect()), RETRY_AFTER).unref()
  }
}
