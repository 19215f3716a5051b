/** A database row of about 400 bytes as JSON. Its time is text, so that every library gives back the same. */
export function rowOf(id: number): object {
  return {
    id,
    sku: `SKU-${100_000 + id}`,
    name: 'Stainless steel pour-over kettle',
    description:
      'A one-litre gooseneck kettle with a thermometer in its lid, for gas and induction hobs alike.',
    price: 4990,
    currency: 'EUR',
    rating: 4.6,
    stock: id % 500,
    active: true,
    labels: ['kitchen', 'coffee', 'steel'],
    vendor: { id: 17, name: 'Northern Kitchenware', country: 'SE' },
    updatedAt: '2026-03-14T09:26:53.589Z',
  }
}

/** A list of rows of about this many bytes. */
export function rowsOf(bytes: number): object {
  return Array.from({ length: Math.round(bytes / 400) }, (_, id) => rowOf(id))
}
