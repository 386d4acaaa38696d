import type { Listing } from 'marketplace'
import { useId, type ReactNode } from 'react'
import { palettes } from './palettes.ts'
import { places } from './places.tsx'

/** A drawing in place of a photograph. The kind picks the subject; the id, the light. */
export function Scene({ of }: { of: Pick<Listing, 'id' | 'kind'> }): ReactNode {
  const sky = useId()
  const palette = palettes[of.id % palettes.length]!
  const Place = places[of.kind]
  return (
    <svg className="scene" viewBox="0 0 300 200" preserveAspectRatio="xMidYMid slice" aria-hidden>
      <linearGradient id={sky} x2="0" y2="1">
        <stop stopColor={palette.sky[0]} />
        <stop offset="0.7" stopColor={palette.sky[1]} />
      </linearGradient>
      <g transform={of.id % 2 ? 'matrix(-1 0 0 1 300 0)' : undefined}>
        <rect width="300" height="200" fill={`url(#${sky})`} />
        <circle cx={56 + (of.id % 3) * 14} cy={46 + (of.id % 4) * 7} r="17" fill={palette.sun} />
        <g stroke="#fff" strokeWidth="7" strokeLinecap="round" opacity="0.35">
          <path d="M176 30h44M192 37h44M14 76h30" />
        </g>
        <Place {...palette} />
      </g>
    </svg>
  )
}
