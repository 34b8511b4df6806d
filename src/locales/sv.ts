import type { Catalogue } from "./en.js";
import forms from "./sv/forms.js";
import inputs from "./sv/inputs.js";
import lists from "./sv/lists.js";
import overlays from "./sv/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
