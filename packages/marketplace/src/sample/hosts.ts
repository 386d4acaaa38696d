import type { Host } from '../entities/host.ts'

export const hosts: Host[] = [
  {
    id: 1,
    name: 'Maren',
    since: 2019,
    bio: 'Restores wooden boats, and lets the ones that float.',
  },
  { id: 2, name: 'Tiago', since: 2017, bio: 'A tile maker who knows which bakery opens first.' },
  {
    id: 3,
    name: 'Camille',
    since: 2021,
    bio: 'Cooks for a living. Every kitchen has sharp knives.',
  },
  {
    id: 4,
    name: 'Nika',
    since: 2020,
    bio: 'A mountain guide who leaves a marked map on the table.',
  },
  {
    id: 5,
    name: 'Joost',
    since: 2018,
    bio: 'An architect with a weakness for very narrow houses.',
  },
  { id: 6, name: 'Amara', since: 2022, bio: 'Plants a garden wherever there is a windowsill.' },
]
