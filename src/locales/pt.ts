import type { Catalogue } from "./en.js";
import forms from "./pt/forms.js";
import inputs from "./pt/inputs.js";
import lists from "./pt/lists.js";
import overlays from "./pt/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
