/** Where a page leaves its state for the one that replaces it. The number is the version of its form. */
export const CARRIED_STATE = 'dash-devbar:carried:1';

export function hasCarriedState(): boolean {
  try {
    return sessionStorage.getItem(CARRIED_STATE) !== null;
  } catch {
    return false;
  }
}
