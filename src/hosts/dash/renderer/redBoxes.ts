import type * as ReactTypes from 'react';
import { type Crash, createBoundary, type Guarded, type RedBoxes } from '../../../boundary/createBoundary';
import type { Agent } from '../../../capture/agent';
import { addNotice } from '../../../store/session';
import type { RenderTimer } from '../agent/renderTimes';
import { crashFacts } from './crashFacts';
import { replaceElements } from './elementSwaps';
import { isComponent, valueAtPath } from './layoutTree';
import type { PropChanges } from './propChanges';
import type { LayoutPath, RendererStore } from './state';

/** What the renderer passes to its own boundary. */
interface RendererBoundaryProps {
  componentType: string;
  componentId?: string;
  children: ReactTypes.ReactElement<{ componentPath?: LayoutPath; children?: unknown }>;
}

/** Puts our boundary in the place of the one that the renderer wraps around each component. */
export function installRedBoxes(
  { session, reporter }: Agent,
  store: RendererStore,
  changes: PropChanges,
  redBoxes: RedBoxes,
  alreadyListed: WeakSet<object>,
  timer: () => RenderTimer | undefined,
): void {
  const React = (window as { React?: typeof ReactTypes }).React;

  function describe({ componentType, componentId, children }: RendererBoundaryProps, { message }: Crash): Guarded {
    const path = children.props.componentPath ?? [];
    const state = store.getState();
    const found = valueAtPath(state, path);
    const props = isComponent(found) ? found.props : {};
    return {
      component: { type: componentType, id: componentId, key: JSON.stringify(path) },
      props: { ...props, id: componentId },
      source: isComponent(found) ? found : undefined,
      context: crashFacts(state, path, props, message, changes),
    };
  }

  if (React) {
    const Boundary = createBoundary<RendererBoundaryProps>(React, {
      session,
      reporter,
      redBoxes,
      describe,
      onRender: ({ componentType, componentId }) => timer()?.onRender(componentType, componentId),
      onCommit: () => timer()?.onCommit(),
      // Dash's own boundary would have counted the crash, and users' tests read that count.
      onCrash({ componentId }, error, info) {
        alreadyListed.add(info);
        store.dispatch({ type: 'ON_ERROR', payload: { myID: componentId, type: 'frontEnd', error, info } });
      },
      // The renderer keeps the component's element until its props change.
      shouldReset: (before, after) => before.children.props.children !== after.children.props.children,
    });
    const isReplaced = replaceElements(React, (type, props, create, children) =>
      'componentType' in props && 'getDerivedStateFromError' in type ? create(Boundary, props, ...children) : undefined,
    );
    if (isReplaced) return;
  }
  addNotice(session, 'Red boxes do not work with this version of Dash. Crashes are still listed.');
}
