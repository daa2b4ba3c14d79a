// A read-only field needs no `onChange`.
export default function Town() {
  return <input value="Oslo" readOnly />;
}
