import type * as Development from './index';

export const Devbar: typeof Development.Devbar = () => null;
export const Boundary: typeof Development.Boundary = (props) => props.children;
export const withBoundary: typeof Development.withBoundary = (component) => component;
export const report: typeof Development.report = () => {};
