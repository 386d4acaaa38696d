/** Microseconds of processor time so far. Unlike the clock, it stops while others have the core. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage()
  return user + system
}
