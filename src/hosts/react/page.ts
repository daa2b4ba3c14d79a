import { createReporter } from '../../capture/reporter';
import { maskPatterns } from '../../model/secretPatterns';
import { createSecrets } from '../../model/secrets';
import { createSession } from '../../model/session';
import { createSignal } from '../../model/source';

/** Shared by every boundary and `<Devbar>` of the page, which may be in different React roots. */
export const session = createSession(createSecrets(maskPatterns));
export const reporter = createReporter(session);

/** Counts hot updates; each one gives the red boxes another try. */
export const hotUpdates = createSignal(0);
