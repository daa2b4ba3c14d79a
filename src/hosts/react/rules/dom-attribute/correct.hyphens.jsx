// These names keep their hyphens in JSX.
export default function Note() {
  return (
    <p data-row-id="4" aria-live="polite" style={{ '--note-size': 2 }}>
      Saved
    </p>
  );
}
