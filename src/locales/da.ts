import forms from "./da/forms.js";
import inputs from "./da/inputs.js";
import lists from "./da/lists.js";
import overlays from "./da/overlays.js";
import type { Catalogue } from "./en.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
