// The state starts as undefined, but it is guarded. Another value on the line fails.
import { useState } from 'react';

export default function Rivers() {
  const [rivers] = useState();
  return <p>{rivers?.length ?? window.defaultRivers.length}</p>;
}
