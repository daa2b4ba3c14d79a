import { createSheet } from './sheet';

async function fetchQuote({ product, amount }: Record<string, unknown>): Promise<number> {
  const response = await fetch(`/api/quote?product=${product}&amount=${amount}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()).total;
}

export const order = createSheet({ product: 'Sourdough', amount: 2, subtotal: 8.4, delivery: 3, total: 11.4 }, [
  { name: 'fetchQuote', reads: ['product', 'amount'], writes: 'subtotal', compute: fetchQuote },
  {
    name: 'priceDelivery',
    reads: ['subtotal'],
    writes: 'delivery',
    compute: ({ subtotal }) => (Number(subtotal) < 20 ? 3 : 0),
  },
  {
    name: 'addUp',
    reads: ['subtotal', 'delivery'],
    writes: 'total',
    compute: (cells) => Number(cells.subtotal) + Number(cells.delivery),
  },
]);
