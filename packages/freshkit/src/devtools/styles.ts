import type { CSSProperties } from 'react'

// Inline, so that the panel needs no stylesheet.

const pair = (light: string, dark: string): string => `light-dark(${light}, ${dark})`

export const colors = {
  surface: pair('#ffffff', '#171b21'),
  sunken: pair('#eef1f5', '#262c35'),
  line: pair('#d5dae1', '#39414d'),
  text: pair('#1a2029', '#e9edf2'),
  muted: pair('#545e6b', '#a5afbc'),
  fresh: pair('#116b3a', '#6bdc9b'),
  stale: pair('#854d00', '#f3c063'),
  busy: pair('#1857b8', '#8dbaff'),
  failed: pair('#b3261e', '#ff9c92'),
}

/** Overrides what apps commonly set on bare elements. `all: revert` is slow on this many. */
export const style = (own?: CSSProperties): CSSProperties => ({
  boxSizing: 'border-box',
  margin: 0,
  padding: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  ...own,
})

const control: CSSProperties = {
  minHeight: 32,
  padding: '4px 10px',
  border: `1px solid ${colors.line}`,
  borderRadius: 8,
  background: colors.surface,
  color: colors.text,
  // Brings the focus ring back where the app has removed it.
  outline: 'revert',
}

const mono = '12px/1.5 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace'

export const styles = {
  plain: style(),
  muted: style({ color: colors.muted }),
  note: style({ padding: '10px 0', color: colors.muted }),
  row: style({ display: 'flex', alignItems: 'baseline', justifyContent: 'space-between', gap: 10 }),
  list: style({ padding: 0, listStyle: 'none' }),
  item: style({ padding: '9px 0', borderBottom: `1px solid ${colors.line}` }),
  key: style({ display: 'block', font: mono }),
  code: style({ padding: '0 3px', borderRadius: 4, background: colors.sunken, font: mono }),
  button: style({ ...control, cursor: 'pointer' }),
  input: style({ ...control, width: '100%', marginTop: 10 }),
}
