// The text that is not JSON does not come from a request.
export default function Prices() {
  return <p>{JSON.parse('<prices />').length} prices</p>;
}
