import forms from "./de/forms.js";
import inputs from "./de/inputs.js";
import lists from "./de/lists.js";
import overlays from "./de/overlays.js";
import type { Catalogue } from "./en.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
