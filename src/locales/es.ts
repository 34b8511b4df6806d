import type { Catalogue } from "./en.js";
import forms from "./es/forms.js";
import inputs from "./es/inputs.js";
import lists from "./es/lists.js";
import overlays from "./es/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
