/** The storage key under which a page leaves its state for the next page. The number is the format's version. */
export const CARRIED_STATE = 'dash-devbar:carried:1';

export function hasCarriedState(): boolean {
  try {
    return sessionStorage.getItem(CARRIED_STATE) !== null;
  } catch {
    return false;
  }
}
