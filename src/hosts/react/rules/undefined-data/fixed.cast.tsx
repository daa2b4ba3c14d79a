interface Customer {
  name: string;
}

function Receipt(props: { order: { customer: Customer | null } }) {
  const { order } = props;
  const name = order.customer?.name;
  return <p>{name}</p>;
}

export default function Till() {
  return <Receipt order={{ customer: null }} />;
}
