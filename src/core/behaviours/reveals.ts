/** For kinds that hide part of the page: they show it when a field in it stops a submit. */
import type { AnyTypes, Behaviour, Hooks, Host, Part, Types } from "../declaration.js";
import { contains } from "../runtime/dom.js";
import { REVEAL } from "../runtime/reveal.js";

/** `show` gets the part of this name that holds the field. */
export function reveals<T extends AnyTypes>(name: string, show: (host: Host<T>, part: Part<T>) => void): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    host.listen(host.element, REVEAL, (event: Event) => {
      const holder = host.parts(name).find(({ element }: Part<T>) => contains(element, event.target as Node));
      if (!holder) return;
      event.preventDefault();
      show(host, holder);
    });
    return {};
  };
}

type Openable = Types<object, { setOpen(open: boolean): void }, object>;

export const opensToReveal = <T extends Openable>(host: Host<T>): Hooks<T> =>
  reveals<T>("content", ({ api }: Host<T>) => api.setOpen(true))(host);
