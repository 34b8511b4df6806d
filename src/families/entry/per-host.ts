import type { AnyTypes, Host } from "../../core/declaration.js";

/** State that the behaviours of one host share. It is made when first asked for, and anew when the host restarts. */
export function perHost<T extends AnyTypes, State>(make: (host: Host<T>) => State): (host: Host<T>) => State {
  const states = new WeakMap<AbortSignal, State>();
  return (host: Host<T>): State => {
    if (!states.has(host.signal)) states.set(host.signal, make(host));
    return states.get(host.signal) as State;
  };
}
