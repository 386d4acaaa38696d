import type { Listing } from 'marketplace'
import type { ReactNode } from 'react'
import type { Palette } from './palettes.ts'

export const places: Record<Listing['kind'], (palette: Palette) => ReactNode> = {
  apartment: Street,
  house: Villa,
  cabin: Cabin,
  boat: Houseboat,
}

/** A path of `columns` by `rows` windows. */
function windows(x: number, y: number, columns: number, rows: number): string {
  const corner = (at: number): string =>
    `M${x + (at % columns) * 15} ${y + Math.floor(at / columns) * 22}`
  return Array.from({ length: columns * rows }, (_, at) => `${corner(at)}h8v13h-8z`).join('')
}

const pine = (x: number, y: number, size: number): string =>
  `M${x} ${y}l${size} ${size * 2}h${-size / 2}l${size} ${size * 2}h${-size * 3}l${size} ${-size * 2}h${-size / 2}z`

function Street(p: Palette): ReactNode {
  return (
    <>
      <path fill={p.far} d="M0 124h20v-16h26v24h200v-34l10-26 10 26v22h34v80H0z" />
      <path fill={p.accent} d="M62 180V98l25-20 25 20v82z" />
      <path fill={p.wall} d="M112 180V70h10V60h10V50h24v10h10v10h10v110z" />
      <path fill={p.near} d="M176 180V92h54v88z" />
      <path
        fill={p.roof}
        d="M173 93l9-17h42l9 17zM130 47h28v4h-28zM136 180v-20a8 8 0 0 1 16 0v20z"
      />
      <path
        fill={p.window}
        d={windows(75, 104, 2, 3) + windows(125, 80, 3, 3) + windows(184, 102, 3, 3)}
      />
      <circle cx="144" cy="64" r="4" fill={p.window} />
      <g fill={p.ground}>
        <circle cx="36" cy="148" r="17" />
        <circle cx="260" cy="152" r="15" />
        <path d="M0 178h300v22H0zM34 160h4v20h-4zM258 160h4v20h-4z" />
      </g>
    </>
  )
}

function Villa(p: Palette): ReactNode {
  return (
    <>
      <path fill={p.far} d="M0 122q60-34 130-6t170-22v106H0z" />
      <path fill={p.near} d="M0 146q80-24 160-4t140-10v68H0z" />
      <path fill={p.accent} d="M180 132h46v42h-46z" />
      <path fill={p.wall} d="M98 102h86v72H98zM160 68h9v20h-9z" />
      <path
        fill={p.roof}
        d="M89 104l24-27h56l24 27zM184 118h36l13 16h-49zM133 174v-22a8 8 0 0 1 16 0v22z"
      />
      <path
        fill={p.window}
        d={
          windows(107, 113, 5, 1) +
          windows(112, 146, 1, 1) +
          windows(162, 146, 1, 1) +
          windows(193, 144, 2, 1)
        }
      />
      <g fill={p.ground}>
        <path d="M0 174q150-12 300 0v26H0z" />
        <ellipse cx="250" cy="140" rx="8" ry="36" />
        <ellipse cx="268" cy="150" rx="7" ry="27" />
        <circle cx="58" cy="138" r="21" />
        <path d="M56 150h4v26h-4z" />
      </g>
      <path
        stroke={p.accent}
        strokeWidth="5"
        strokeLinecap="round"
        d="M50 132h.1M66 136h.1M56 146h.1"
      />
      <path fill={p.wall} opacity="0.45" d="M133 168h16l22 32h-44z" />
    </>
  )
}

function Cabin(p: Palette): ReactNode {
  return (
    <>
      <path fill={p.far} d="M0 128l44-36 40 26 48-48 38 34 56-54 74 72v78H0z" />
      <path fill={p.sun} opacity="0.8" d="M226 50l21 20-13-2-8 9-7-10-14 3z" />
      <path fill={p.near} d="M0 150q70-30 150-8t150-14v72H0z" />
      <path fill={p.roof} d="M146 76l54 100H92zM166 96h8v32h-8z" />
      <path fill={p.accent} d="M146 92l45 84h-90z" />
      <path fill={p.window} d="M144 110v26h-14zM148 110l14 26h-14zM137 146h18v28h-18z" />
      <path fill={p.wall} d="M122 139h48v3h-48z" />
      <path
        fill={p.ground}
        d={`M0 174q150-6 300 0v26H0z${pine(38, 112, 16)}${pine(70, 136, 10)}${pine(228, 132, 11)}${pine(262, 104, 18)}`}
      />
    </>
  )
}

function Houseboat(p: Palette): ReactNode {
  return (
    <>
      <path fill={p.far} d="M0 116q50-26 110-4t190-20v60H0z" />
      <path fill={p.near} d="M0 140v-14q40-10 84 14zM190 140q50-30 110-24v24z" />
      <path fill={p.water} d="M0 138h300v62H0z" />
      <path fill={p.wall} d="M98 114h104v34H98zM166 92h36v24h-36z" />
      <path
        fill={p.accent}
        d="M93 109h73v6H93zM161 87h46v6h-46zM114 95h7v15h-7zM228 110l16 5-16 6z"
      />
      <path fill={p.window} d={windows(108, 122, 6, 1) + windows(172, 98, 2, 1)} />
      <path fill={p.roof} d="M62 138q30 7 60 7h114l-7 23H88q-18-8-26-30zM226 110h2v36h-2z" />
      <g stroke={p.wall} strokeLinecap="round">
        <path strokeWidth="6" d="M112 156h.1M142 156h.1M172 156h.1M202 156h.1" />
        <path
          strokeWidth="2"
          opacity="0.5"
          d="M84 173h150M112 181h84M30 156h26M250 162h28M44 186h30"
        />
      </g>
    </>
  )
}
