// says: `order.customer` is `null` in the prop `order`
// says: order.customer?.name
interface Customer {
  name: string;
}

function Receipt(props: { order: { customer: Customer | null } }) {
  const { order } = props;
  const name = (order.customer as Customer).name; // <- here
  return <p>{name}</p>;
}

export default function Till() {
  return <Receipt order={{ customer: null }} />;
}
