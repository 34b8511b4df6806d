import type { Catalogue } from "./en.js";
import forms from "./it/forms.js";
import inputs from "./it/inputs.js";
import lists from "./it/lists.js";
import overlays from "./it/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
