// The brackets match what the hook returns. The value inside is undefined.
function useTide() {
  return { level: undefined };
}

export default function Tide() {
  const { level } = useTide();
  return <p>{level.toFixed(1)}</p>;
}
