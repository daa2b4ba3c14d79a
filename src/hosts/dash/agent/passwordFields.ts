import { isPasswordField, type Secrets } from '../../../secrets/secrets';
import { idOf, visitChanged } from '../renderer/layoutTree';
import { rootOf } from '../renderer/queries';
import type { DashComponent, RendererState } from '../renderer/state';

const MAX_HEADER = 4000;

export interface PasswordFields {
  watch(state: RendererState): void;
  has(id: string): boolean;
  /** Returns the ids of the password fields as a header, so that the server masks their values too. */
  header(): string | undefined;
}

/** A field stays a password field when "show password" changes its type. */
export function trackPasswordFields(secrets: Secrets): PasswordFields {
  const ids = new Set<string>();
  let seen: unknown;

  function visit(component: DashComponent) {
    const { type, props } = component;
    const isPassword = isPasswordField(type, props);
    if (!isPassword && !ids.size) return;
    const id = idOf(component) ?? '';
    if (isPassword && id) ids.add(id);
    if (isPassword || ids.has(id)) secrets.note(id, props.value);
  }

  return {
    watch(state) {
      const root = rootOf(state).value;
      visitChanged(state, root, seen, visit);
      seen = root;
    },
    has: (id) => ids.has(id),
    header() {
      let length = 0;
      const newest = [...ids].reverse().filter((id) => {
        length += id.length + 3;
        return length < MAX_HEADER;
      });
      const asEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
      return newest.length ? JSON.stringify(newest).replace(/[^ -~]/g, asEscape) : undefined;
    },
  };
}
