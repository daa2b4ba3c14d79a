// For server components. The two components must stay references to the client module; the rest runs here.
export { Boundary, Devbar } from './index.js';
export { report, withBoundary } from './production';
