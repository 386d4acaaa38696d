import type { NewListing } from '../entities/listing.ts'

type Place = [
  title: string,
  city: NewListing['city'],
  kind: NewListing['kind'],
  price: number,
  guests: number,
  hostId: number,
]

/** Newest first. */
export const places: Place[] = [
  ['Sunlit loft above the Saône', 'Lyon', 'apartment', 118, 2, 3],
  ['A-frame at the edge of the fjord', 'Bergen', 'cabin', 164, 4, 4],
  ['Houseboat on a quiet canal', 'Amsterdam', 'boat', 189, 3, 1],
  ['White villa with a lemon tree', 'Lisbon', 'house', 236, 6, 2],
  ['Forest hideaway with a sauna', 'Ljubljana', 'cabin', 97, 2, 4],
  ['Garden house on Fourvière hill', 'Lyon', 'house', 172, 5, 6],
  ['Tiled townhouse in Ribeira', 'Porto', 'apartment', 104, 4, 2],
  ['Old trawler in the harbour', 'Bergen', 'boat', 131, 2, 1],
  ['Gabled attic in the Jordaan', 'Amsterdam', 'apartment', 156, 2, 5],
  ['River barge under the bridges', 'Porto', 'boat', 142, 4, 1],
  ['Beekeeper’s cottage', 'Ljubljana', 'house', 88, 3, 6],
  ['Pine cabin near the surf', 'Lisbon', 'cabin', 92, 2, 4],
  ['Silk weaver’s workshop', 'Lyon', 'apartment', 109, 3, 3],
  ['Captain’s house in Sandviken', 'Bergen', 'house', 214, 7, 1],
  ['Reed cabin in the polder', 'Amsterdam', 'cabin', 112, 2, 6],
  ['Rooftop flat in Alfama', 'Lisbon', 'apartment', 127, 2, 2],
  ['Little launch on the Ljubljanica', 'Ljubljana', 'boat', 79, 2, 4],
  ['Vineyard house up the Douro', 'Porto', 'house', 248, 8, 3],
  ['Converted barge at Confluence', 'Lyon', 'boat', 153, 4, 5],
  ['Timber flat behind Bryggen', 'Bergen', 'apartment', 138, 3, 5],
  ['Dyke house with two bicycles', 'Amsterdam', 'house', 205, 5, 5],
  ['Sailor’s berth in Belém', 'Lisbon', 'boat', 85, 2, 1],
  ['Studio facing the castle', 'Ljubljana', 'apartment', 68, 2, 6],
  ['Dune cabin by the lighthouse', 'Porto', 'cabin', 76, 3, 2],
  ['Chestnut lodge in the hills', 'Lyon', 'cabin', 94, 4, 3],
  ['Hiker’s hut below Ulriken', 'Bergen', 'cabin', 83, 2, 4],
  ['Tugboat with a wood stove', 'Amsterdam', 'boat', 147, 2, 1],
  ['Painter’s house in Graça', 'Lisbon', 'house', 181, 4, 6],
  ['Hayloft with alpine views', 'Ljubljana', 'cabin', 106, 5, 4],
  ['Bookshop flat in Cedofeita', 'Porto', 'apartment', 72, 2, 2],
  ['Courtyard rooms in the old town', 'Lyon', 'apartment', 99, 2, 3],
  ['Boathouse on its own island', 'Bergen', 'house', 262, 6, 1],
  ['Warehouse loft on the IJ', 'Amsterdam', 'apartment', 198, 4, 5],
  ['Balcony over the tram line', 'Lisbon', 'apartment', 96, 3, 2],
  ['Orchard villa near Tivoli', 'Ljubljana', 'house', 149, 6, 6],
  ['Fisherman’s house in Foz', 'Porto', 'house', 134, 4, 3],
]

export const aboutKind: Record<NewListing['kind'], string> = {
  apartment: 'Tall windows, old floorboards and a table big enough for a long breakfast.',
  house: 'The whole house is yours, with a shaded terrace and a kitchen made for cooking.',
  cabin: 'One warm room, a sleeping loft and a stove. The firewood is already split.',
  boat: 'Moored all year, heated, and steadier than you expect. Coffee is best on deck.',
}

export const aboutCity: Record<NewListing['city'], string> = {
  Amsterdam: 'Everything worth seeing in Amsterdam is a flat bicycle ride away.',
  Bergen: 'Bergen’s fish market and its mountain paths are both close. Bring a raincoat.',
  Lisbon: 'A tram takes you into the middle of Lisbon, and spares you the climb home.',
  Ljubljana: 'Ljubljana’s riverside market is near, and the lakes make an easy day out.',
  Lyon: 'Lyon’s markets open early, and you will find a list of places to eat by the door.',
  Porto: 'Follow the river into Porto for dinner, or the other way for the sunset.',
}
