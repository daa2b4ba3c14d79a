import { contained, type Session } from '../store/session';

/** Notes a password as it is typed, before any handler of the app's can pass it on. */
export function capturePasswords(session: Session): () => void {
  const onInput = contained(session, ({ target }: Event) => {
    if (target instanceof HTMLInputElement && target.type === 'password') {
      session.secrets.note(target.id || target.name, target.value);
    }
  });
  window.addEventListener('input', onInput, true);
  return () => window.removeEventListener('input', onInput, true);
}
