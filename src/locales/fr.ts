import type { Catalogue } from "./en.js";
import forms from "./fr/forms.js";
import inputs from "./fr/inputs.js";
import lists from "./fr/lists.js";
import overlays from "./fr/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
