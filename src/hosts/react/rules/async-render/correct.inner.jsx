// The async function is inside the effect, which returns nothing.
import { useEffect, useState } from 'react';

export default function Menu() {
  const [dish, setDish] = useState('');
  useEffect(() => {
    (async () => setDish(await Promise.resolve('Soup')))();
  }, []);
  return <p>{dish}</p>;
}
