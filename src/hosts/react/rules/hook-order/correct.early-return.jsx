// The early return comes after all the hooks.
import { useEffect, useState } from 'react';

export default function Tide() {
  const [level, setLevel] = useState(null);
  useEffect(() => setLevel(4), []);
  if (level === null) return <p>Loading</p>;
  return <p>{level}</p>;
}
