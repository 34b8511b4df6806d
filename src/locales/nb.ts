import type { Catalogue } from "./en.js";
import forms from "./nb/forms.js";
import inputs from "./nb/inputs.js";
import lists from "./nb/lists.js";
import overlays from "./nb/overlays.js";

export default { ...forms, ...lists, ...inputs, ...overlays } satisfies Catalogue;
