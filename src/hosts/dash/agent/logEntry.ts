/** `log.js`: fetched as the agent starts, without holding up the page. */

export { startMaskingPatterns } from '../../../capture/lateMasking';
export { followServer } from '../../../capture/serverEvents';
