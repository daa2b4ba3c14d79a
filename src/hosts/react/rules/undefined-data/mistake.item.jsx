// says: for the item at index 1 of a list in the prop `boats`
// says: boat.owner?.name
function Fleet({ boats }) {
  const owners = boats.map((boat) => boat.name + boat.owner.name); // <- here
  return <p>{owners}</p>;
}

const BOATS = [
  { name: 'Swift', owner: { name: 'Ada' } },
  { name: 'Tern', owner: null },
];

export default function Harbour() {
  return <Fleet boats={BOATS} />;
}
