// says: from its first value
import { useState } from 'react';

const BOATS = [{ name: 'Swift' }];

export default function Boat() {
  const [boat] = useState(() => BOATS.find(({ name }) => name === 'Tern'));
  const name = boat.name; // <- here
  return <p>{name}</p>;
}
