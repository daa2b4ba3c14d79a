/** What React draws in place of one of the app's components: a boundary, with the component inside it. */
import * as React from 'react';
import { type Definition, define } from '../renderer/definitions';
import { currentFiber } from '../renderer/devtoolsHook';
import { AutoBoundary, type AutoBoundaryProps } from './AutoBoundary';

type Props = Record<string, unknown>;
export type FunctionType = ((props: Props, ref?: unknown) => React.ReactNode) & { displayName?: string };
type ClassType = new (props: Props) => React.Component<Props>;

const ELEMENT_MARK = Reflect.get(React.createElement('i'), '$$typeof');
const IS_REF_A_PROP = !React.version.startsWith('18.');

/**
 * An element that takes the place of the one being drawn, with its owner and its line, so React's warnings read as before.
 * `createElement` would also take a stack trace each time.
 */
function elementInPlace(type: unknown, props: object, ref: unknown = null): React.ReactElement {
  const fiber = currentFiber();
  const debug = {
    _owner: fiber?._debugOwner ?? null,
    _source: fiber?._debugSource,
    _debugStack: fiber?._debugStack ?? null,
    _debugTask: fiber?._debugTask ?? null,
    _debugInfo: null,
    _store: { validated: 1 },
  };
  return { $$typeof: ELEMENT_MARK, type, key: null, ref, props, ...debug } as React.ReactElement;
}

const guarded = (props: AutoBoundaryProps) => elementInPlace(AutoBoundary, props);

function withStatics<Copy extends object>(copy: Copy, original: object, ...keys: string[]): Copy {
  for (const key of ['name', 'displayName', ...keys]) {
    const value = Reflect.get(original, key);
    if (value !== undefined) Object.defineProperty(copy, key, { value, configurable: true });
  }
  return copy;
}

/**
 * Returns a separate object that calls the function without adding a stack frame. React would replace the original
 * again.
 */
export function aliasOf(component: FunctionType, definition: Definition): FunctionType {
  const alias = withStatics(component.bind(undefined), component, 'contextTypes');
  define(alias, definition);
  return alias;
}

/** `inner` gives the component's latest version. With `takesRef`, both are the functions of a `forwardRef`. */
export function guardFor(
  component: FunctionType,
  definition: Definition,
  inner: () => unknown,
  takesRef = false,
): FunctionType {
  function DevbarGuard(props: Props, ref?: unknown) {
    const given = takesRef && ref && IS_REF_A_PROP ? { ...props, ref } : props;
    const type = inner();
    return guarded({
      definition,
      given: props,
      version: type,
      children: elementInPlace(type, given, takesRef ? ref : null),
    });
  }
  // React 18 reads the defaults of a lazy component from what it draws.
  return Object.assign(DevbarGuard, {
    displayName: `Guard(${definition.name})`,
    defaultProps: Reflect.get(component, 'defaultProps'),
  });
}

const UNCONSTRUCTED = {};

const isSuspending = (thrown: unknown) => typeof Reflect.get(Object(thrown), 'then') === 'function';

function Rethrow({ thrown }: { thrown: unknown }): never {
  throw thrown;
}

/**
 * Takes the place of an instance whose constructor has thrown, which only a boundary above the class can catch. It draws the class
 * inside its own boundary, so that the error is listed under the right name and Retry constructs it again.
 */
class Unconstructed extends React.Component<Props> {
  override state = UNCONSTRUCTED;

  constructor(
    props: Props,
    private readonly unguarded: ClassType,
    private readonly definition: Definition,
  ) {
    super(props);
  }

  override render() {
    const { definition, unguarded, props } = this;
    return guarded({ definition, given: props, version: unguarded, children: elementInPlace(unguarded, props) });
  }
}

/** A ref must get the class's own instance, so the boundary goes inside it, around what it renders. */
export function guardedClass(Original: ClassType, definition: Definition): ClassType {
  // React would draw `Guarded` again in place of the class itself.
  const Unguarded = withStatics(class extends Original {}, Original);

  class Guarded extends Original {
    // biome-ignore lint/correctness/noUnreachableSuper: it returns without an instance only when `super` has thrown
    constructor(...given: [Props]) {
      try {
        super(...given);
      } catch (thrown) {
        if (isSuspending(thrown)) throw thrown;
        // biome-ignore lint/correctness/noConstructorReturn: there is no instance of the class to give React
        return new Unconstructed(given[0], Unguarded, definition) as never;
      }
    }

    override render() {
      let children: React.ReactNode;
      try {
        children = super.render();
      } catch (thrown) {
        if (isSuspending(thrown)) throw thrown;
        children = React.createElement(Rethrow, { thrown });
      }
      return guarded({
        definition,
        given: this.props,
        version: this.state,
        onRetry: () => this.forceUpdate(),
        children,
      });
    }
  }
  const derive = Reflect.get(Original, 'getDerivedStateFromProps');
  if (typeof derive === 'function') {
    const value = (props: Props, state: unknown) => (state === UNCONSTRUCTED ? null : derive(props, state));
    Object.defineProperty(Guarded, 'getDerivedStateFromProps', { value, configurable: true });
  }
  Guarded.prototype.constructor = Original;
  define(Guarded, definition);
  return withStatics(Guarded, Original);
}
