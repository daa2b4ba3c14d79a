// The same keys are used in two different lists.
const BIRDS = ['Wren', 'Robin'];

export default function Birds() {
  return (
    <div>
      {BIRDS.map((bird) => (
        <b key={bird}>{bird}</b>
      ))}
      {BIRDS.map((bird) => (
        <i key={bird}>{bird}</i>
      ))}
    </div>
  );
}
