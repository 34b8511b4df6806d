import type { Declaration } from "../../core/declaration.js";

/** For a field that Zag has no machine for. This one only holds the props, and behaviours supply the API. */
export const plainMachine: Pick<Declaration, "machine" | "connect"> = {
  machine: { initialState: () => "idle", states: { idle: {} } },
  connect: () => ({}),
};
