/**
 * A map that every copy of this library in the process shares. A bundler may load one copy for each
 * of its layers, and hand what one has made to another.
 */
export function processWideMap<Value>(name: string): WeakMap<object, Value> {
  const maps = globalThis as unknown as Record<symbol, WeakMap<object, Value> | undefined>
  return (maps[Symbol.for(`freshkit.${name}`)] ??= new WeakMap())
}
