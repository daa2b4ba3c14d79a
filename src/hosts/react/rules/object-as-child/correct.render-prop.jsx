// The child is a function, and the component calls it.
function Total({ children }) {
  return <p>{children(4)}</p>;
}

export default function Basket() {
  return <Total>{(total) => <b>{total}</b>}</Total>;
}
