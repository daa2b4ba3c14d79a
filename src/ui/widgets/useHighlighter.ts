import { onDemand } from '../onDemand';

/** The bar opens without Prism. The shell asks for it early, since the server may be down by the first error. */
export const useHighlighter = onDemand(() => import('./highlight'));
