import { report } from 'dash-devbar';
import { useEffect, useMemo, useState } from 'react';
import { OrderForm } from './OrderForm';

function Price({ label, value }: { label: string; value: number }) {
  const euros = value.toFixed(2); // on purpose: a price that is missing crashes
  return (
    <p className="card">
      {label} <strong>€{euros}</strong>
    </p>
  );
}

export function App() {
  const [order, setOrder] = useState({ product: 'Sourdough', amount: 2 });
  const [subtotal, setSubtotal] = useState(8.4);
  const [isTotalLost, setTotalLost] = useState(false);
  const delivery = useMemo(() => (subtotal < 20 ? 3 : 0), [subtotal]);
  const total = useMemo(() => (isTotalLost ? undefined : subtotal + delivery), [isTotalLost, subtotal, delivery]);

  useEffect(() => {
    let isCurrent = true;
    fetch(`/api/quote?product=${order.product}&amount=${order.amount}`).then(async (response) => {
      const quote = response.ok && (await response.json());
      if (quote && isCurrent) setSubtotal(quote.total);
    });
    return () => {
      isCurrent = false;
    };
  }, [order]);

  return (
    <main>
      <h1>Bakery orders</h1>
      <OrderForm order={order} onChange={setOrder} />
      <div className="prices">
        <Price label="subtotal" value={subtotal} />
        <Price label="delivery" value={delivery} />
        <Price label="total" value={total as number} />
      </div>
      <div className="card controls">
        <button type="button" onClick={() => setTotalLost(!isTotalLost)}>
          {isTotalLost ? 'Bring the total back' : 'Crash the total'}
        </button>
        <button type="button" onClick={() => setOrder({ ...order, product: 'Pretzel' })}>
          Fail on the server
        </button>
        <button type="button" onClick={() => report('Only two loaves are left', { severity: 'warning' })}>
          Report a warning
        </button>
      </div>
    </main>
  );
}
