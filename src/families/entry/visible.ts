/** The inputs that a visitor types into, while a hidden control posts. */
import type { AnyTypes, Behaviour, Hooks, Host, Part, PartProps } from "../../core/declaration.js";
import { NATIVE } from "./natives.js";

/**
 * Keeps visible inputs out of the form: they post nothing, are not validated, and their events stay inside, so that
 * the page hears of each change once. Their text is written with `showText`, as a reset empties it unseen.
 */
export function unposted<T extends AnyTypes>(...names: string[]): Behaviour<T> {
  return (host: Host<T>): Hooks<T> => {
    const contain = (event: Event): void => {
      const isOwn = names.some((name) => host.parts(name).some(({ element }) => element === event.target));
      if (isOwn) event.stopPropagation();
    };
    for (const type of ["input", "change"]) host.listen(host.element, type, contain);
    return {
      part({ name }: Part<T>, props: PartProps): void {
        // A label passes its click on to the native input, which would open the browser's own picker.
        if (name === NATIVE) props.onClick = (event: Event): void => event.preventDefault();
        if (!names.includes(name)) return;
        const required = props.required || props["aria-required"] || undefined;
        Object.assign(props, { name: false, required: false, "aria-required": required, defaultValue: undefined });
      },
    };
  };
}

/** The ids that `standIn` gave the labels of a native control. */
export const labelIdsOf = (native?: Element): string =>
  [...((native as HTMLInputElement | undefined)?.labels ?? [])].map(({ id }: HTMLLabelElement) => id).join(" ");

/** Whether a native control has a name of its own. */
export const isLabelled = ({ element }: { element: HTMLElement }): boolean =>
  element.matches("[aria-label],[aria-labelledby]") || !!(element as HTMLInputElement).labels?.length;

/** After `standIn`: names one of several like parts by the field's label and then by its own. */
export function nameWithinField(props: PartProps, ownLabel: string): void {
  const labelledBy = props["aria-labelledby"];
  if (labelledBy) Object.assign(props, { "aria-labelledby": `${labelledBy} ${props.id}`, "aria-label": ownLabel });
  else props["aria-label"] = props["aria-label"] ? `${props["aria-label"]} ${ownLabel}` : ownLabel;
}
