/**
 * A request's URL, given whole or as the path that Node reports; `undefined` where it is neither.
 * A client chooses this text, so it must never make a server throw.
 */
export function parseRequestUrl(url: string): URL | undefined {
  try {
    // A path that starts with `//` must not be read as a host.
    return new URL(url.startsWith('/') ? `http://host${url}` : url)
  } catch {
    return undefined
  }
}
