/** Zag has no machine for such a field. This one only holds the value, so that the runtime can pin and announce it. */
import type { Machine } from "@zag-js/core";
import type { FormattedProps } from "./types.js";

interface Schema {
  props: FormattedProps;
  context: { value: string };
  state: "ready";
}

type ContextParams = Parameters<NonNullable<Machine<Schema>["context"]>>[0];

export const machine: Machine<Schema> = {
  initialState: () => "ready",
  context: ({ prop, bindable }: ContextParams) => ({
    value: bindable<string>(() => ({
      value: prop("value"),
      defaultValue: prop("defaultValue") ?? "",
      onChange: (value: string) => prop("onValueChange")?.({ value }),
    })),
  }),
  states: { ready: {} },
};
