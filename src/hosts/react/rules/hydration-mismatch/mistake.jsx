// render: on the server
// says: `Math.random()` gives a different value each time
export default function Ticket() {
  const number = Math.random(); // <- here
  return <p>{number}</p>;
}
