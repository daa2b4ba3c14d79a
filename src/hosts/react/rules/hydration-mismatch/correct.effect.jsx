// The random number is only made in the browser, after hydration.
// render: on the server
import { useEffect, useState } from 'react';

export default function Ticket() {
  const [isWinner, setIsWinner] = useState(false);
  useEffect(() => setIsWinner(Math.random() < 2), []);
  return <p>{isWinner ? 'You win' : 'Wait'}</p>;
}
