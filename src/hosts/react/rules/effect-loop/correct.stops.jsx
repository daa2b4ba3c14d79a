// The effect sets the state that it depends on, but it stops.
import { useEffect, useState } from 'react';

export default function Steps() {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (step < 3) setStep(step + 1);
  }, [step]);
  return <p>{step}</p>;
}
