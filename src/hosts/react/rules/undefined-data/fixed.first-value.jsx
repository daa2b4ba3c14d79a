import { useState } from 'react';

const BOATS = [{ name: 'Swift' }];

export default function Boat() {
  const [boat] = useState(() => BOATS.find(({ name }) => name === 'Tern'));
  const name = boat?.name;
  return <p>{name}</p>;
}
