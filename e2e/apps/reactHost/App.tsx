import { Boundary, report } from 'dash-devbar';
import { useSyncExternalStore } from 'react';
import { order } from './order';

function Price({ label, value }: { label: string; value: unknown }) {
  const euros = (value as number).toFixed(2); // on purpose: a price that is missing crashes
  return (
    <p className="card">
      {label} <strong>€{euros}</strong>
    </p>
  );
}

export function App() {
  const cells = useSyncExternalStore(order.subscribe, order.get);
  return (
    <main>
      <h1>Bakery orders</h1>
      <div className="card controls">
        <select
          id="product"
          aria-label="Product"
          value={String(cells.product)}
          onChange={(event) => order.set('product', event.target.value)}
        >
          {['Sourdough', 'Croissant', 'Rye', 'Pretzel'].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <input
          id="amount"
          aria-label="Amount"
          type="number"
          min={1}
          value={Number(cells.amount)}
          onChange={(event) => order.set('amount', event.target.valueAsNumber)}
        />
        <button type="button" onClick={() => order.set('total', null)}>
          Crash the total
        </button>
        <button type="button" onClick={() => order.set('product', 'Pretzel')}>
          Fail on the server
        </button>
        <button type="button" onClick={() => report('Only two loaves are left', { severity: 'warning' })}>
          Report a warning
        </button>
      </div>
      <div className="prices">
        {['subtotal', 'delivery', 'total'].map((id) => (
          <Boundary key={id} id={id} resetKeys={[cells[id]]}>
            <Price label={id} value={cells[id]} />
          </Boundary>
        ))}
      </div>
    </main>
  );
}
