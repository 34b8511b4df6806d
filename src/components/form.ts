import type { Kind, Site } from "../core/contract.js";
import { prepareForm } from "../form/features.js";
import { Form } from "../form/form.js";
import { declaration } from "../form/markup/declaration.js";

/** No Zag machine stands behind a form, so it meets the loader's contract itself. */
export default {
  declaration,
  parts: new Set(Object.keys(declaration.parts)),
  load: prepareForm,
  mount: (site: Site) => new Form(site),
} satisfies Kind & { declaration: object };
