import type { Connect, Plugin } from 'vite';

const PRICES: Record<string, { each: number }> = {
  Sourdough: { each: 4.2 },
  Croissant: { each: 1.6 },
  Rye: { each: 3.8 },
};

function quote(product: string, amount: number) {
  const price = PRICES[product] as { each: number }; // on purpose: Pretzel has no price
  const total = price.each * amount;
  console.log(`Quoted ${amount} × ${product}`);
  return { total };
}

function addRoutes({ middlewares }: { middlewares: Connect.Server }) {
  middlewares.use('/api/quote', (request, response) => {
    const query = new URL(request.url ?? '', 'http://localhost').searchParams;
    const answer = quote(query.get('product') ?? '', Number(query.get('amount')));
    response.setHeader('Content-Type', 'application/json').end(JSON.stringify(answer));
  });
}

export function bakeryApi(): Plugin {
  return { name: 'bakery-api', configureServer: addRoutes, configurePreviewServer: addRoutes };
}
