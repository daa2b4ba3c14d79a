import { maskFault } from '../diagnostics/maskedFaults';
import { maskPatterns } from '../secrets/secretPatterns';
import { fingerprint } from '../store/errorList';
import type { Session } from '../store/session';

/** Gives the patterns to a session that began without them, and masks what it has gathered meanwhile. */
export function startMaskingPatterns({ secrets, errors, logs }: Session): void {
  secrets.maskPatterns = maskPatterns;
  logs.maskAgain();
  for (const { id, fault, count, turn } of errors.now()) {
    const masked = maskFault(fault, maskPatterns);
    if (fingerprint(masked) === fingerprint(fault)) {
      Object.assign(fault, masked);
      continue;
    }
    // It is listed anew, so that its repeats, which are masked from now on, count in the same row.
    errors.remove((entry) => entry.id === id);
    for (let repeat = 0; repeat < count; repeat++) errors.add(masked, turn);
  }
}
