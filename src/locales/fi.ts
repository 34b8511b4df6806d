import type { Catalogue } from "./en.js";
import forms from "./fi/forms.js";
import inputs from "./fi/inputs.js";
import lists from "./fi/lists.js";
import overlays from "./fi/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
