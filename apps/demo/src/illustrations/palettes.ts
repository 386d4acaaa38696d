export interface Palette {
  /** From the top down to the horizon. */
  sky: [string, string]
  sun: string
  far: string
  near: string
  ground: string
  water: string
  wall: string
  accent: string
  roof: string
  window: string
}

/** Morning, sunset, noon, night and an autumn evening. */
export const palettes: Palette[] = [
  {
    sky: ['#9fd3dc', '#fbeed6'],
    sun: '#fffaf0',
    far: '#9cc3b8',
    near: '#5f9c8a',
    ground: '#2f6b5e',
    water: '#6fb3bd',
    wall: '#fdf5e6',
    accent: '#e58a63',
    roof: '#a8483a',
    window: '#35566b',
  },
  {
    sky: ['#f29a83', '#fde0b0'],
    sun: '#fff3d6',
    far: '#d98886',
    near: '#9c5f7c',
    ground: '#523a5e',
    water: '#b9748a',
    wall: '#ffe9d2',
    accent: '#f2b266',
    roof: '#3d2c4d',
    window: '#7b4a6b',
  },
  {
    sky: ['#7dbbea', '#e3f3fa'],
    sun: '#fff7c9',
    far: '#9dbfd9',
    near: '#78a97a',
    ground: '#47805a',
    water: '#4d9cc9',
    wall: '#ffffff',
    accent: '#f3c14f',
    roof: '#cf5f42',
    window: '#2d5b85',
  },
  {
    sky: ['#232f5c', '#7a6fa8'],
    sun: '#f6efd9',
    far: '#4c4f8a',
    near: '#323a6b',
    ground: '#1b2347',
    water: '#36407a',
    wall: '#b4b3d6',
    accent: '#c77b86',
    roof: '#171c3a',
    window: '#ffd98a',
  },
  {
    sky: ['#f3c77e', '#fdf0d2'],
    sun: '#fffdf5',
    far: '#dfae78',
    near: '#bf7b4b',
    ground: '#6f5a35',
    water: '#74a5a0',
    wall: '#fff6e5',
    accent: '#4f9490',
    roof: '#693a2c',
    window: '#4a4a52',
  },
]
