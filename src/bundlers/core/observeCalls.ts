type Method = (...args: never[]) => unknown;

/**
 * Sends each call of a method through `around`, which makes the real call with `proceed`. Returns an undo function. If
 * someone has wrapped the method again by then, our wrapper stays in place and only passes calls on.
 */
export function observeCalls<Owner extends Record<Name, Method>, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  around: (args: Parameters<Owner[Name]>, proceed: () => unknown) => unknown,
): () => void {
  const original = owner[name];
  let isActive = true;
  const wrapper = function (this: unknown, ...args: Parameters<Owner[Name]>) {
    const proceed = () => Reflect.apply(original, this, args);
    return isActive ? around(args, proceed) : proceed();
  } as Owner[Name];
  owner[name] = wrapper;
  return () => {
    isActive = false;
    if (owner[name] === wrapper) owner[name] = original;
  };
}
