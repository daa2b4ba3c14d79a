export type { PageContract, ReportOptions } from './capture/pageContract';
export { Boundary, type BoundaryProps, withBoundary } from './hosts/react/Boundary';
export { Devbar } from './hosts/react/Devbar';
export type { DevbarProps } from './hosts/react/devbarProps';
export { report } from './hosts/react/report';
export type { Callback, PropRef, Run } from './model/callbacks';
export type { Host, ReloadStatus } from './model/host';
export type { LayoutNode } from './model/layout';
export type { Source } from './utils/signal';
