import { useId, useState, useTransition } from 'react';

const useLabel = () => [useId(), useTransition()][0];

export default function Trip() {
  const id = useLabel();
  const [trip] = useState({ origin: { city: 'Rome' } });
  const city = trip.origin.city;
  return <p id={id}>{city}</p>;
}
