function Fleet({ boats }) {
  const owners = boats.map((boat) => boat.name + boat.owner?.name);
  return <p>{owners}</p>;
}

const BOATS = [
  { name: 'Swift', owner: { name: 'Ada' } },
  { name: 'Tern', owner: null },
];

export default function Harbour() {
  return <Fleet boats={BOATS} />;
}
