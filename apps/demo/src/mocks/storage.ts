import type { MarketplaceData } from 'marketplace'

// The mock API keeps its rows for the life of the tab, so that a write survives a reload.
const KEY = 'perch:data:v1'

export function loadMockData(): MarketplaceData | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '') as MarketplaceData
  } catch {
    return undefined
  }
}

export function saveMockData(data: MarketplaceData): void {
  sessionStorage.setItem(KEY, JSON.stringify(data))
}

export function resetMockData(): void {
  sessionStorage.removeItem(KEY)
  location.reload()
}
