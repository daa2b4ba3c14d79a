interface Order {
  product: string;
  amount: number;
}

export function OrderForm({ order, onChange }: { order: Order; onChange(order: Order): void }) {
  return (
    <div className="card controls">
      <select
        id="product"
        aria-label="Product"
        value={order.product}
        onChange={(event) => onChange({ ...order, product: event.target.value })}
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
        value={order.amount}
        onChange={(event) => onChange({ ...order, amount: Number(event.target.value) })}
      />
    </div>
  );
}
