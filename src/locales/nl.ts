import type { Catalogue } from "./en.js";
import forms from "./nl/forms.js";
import inputs from "./nl/inputs.js";
import lists from "./nl/lists.js";
import overlays from "./nl/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
