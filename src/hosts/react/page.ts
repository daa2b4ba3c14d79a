import type { RedBoxes } from '../../boundary/createBoundary';
import { createReporter } from '../../capture/reporter';
import { maskPatterns } from '../../secrets/secretPatterns';
import { createSecrets } from '../../secrets/secrets';
import { createSession } from '../../store/session';
import { createSignal } from '../../utils/signal';

/** Shared by every boundary and `<Devbar>` of the page, which may be in different React roots. */
export const session = createSession(createSecrets(maskPatterns));
export const reporter = createReporter(session);

/** Counts hot updates. Each one makes the red boxes retry. */
export const hotUpdates = createSignal(0);

export const redBoxes: RedBoxes = new Map();
