// click: button
import { useState } from 'react';

const BOATS = [{ name: 'Swift' }];

export default function Boat() {
  const [boat, setBoat] = useState(BOATS[0]);
  const name = boat?.name;
  return (
    <button type="button" onClick={() => setBoat(BOATS[1])}>
      {name}
    </button>
  );
}
