// The name is declared, but it is read before its declaration.
export default function Basket() {
  const describe = () => `${total} items`;
  const text = describe();
  const total = 4;
  return <p>{text}</p>;
}
