/**
 * The fields that the twin test plays. A subject declares:
 *
 * - `kind`, and a `name` where the kind goes around several sorts of control;
 * - `field`, which generates what the server printed, and `markup(field, common)`, which writes the control;
 * - `gestures`, the ways to change it, and `reach(page)`, which focuses what the visitor sees of it;
 * - `shows(page, held, scene)`, which gives what the page shows and what it should show for the values held;
 * - perhaps `schema(field)`, the host's `options(field, common)`, and `settings` in place of those of `markup.js`.
 */
import { choiceFields } from "./choice-fields.js";
import { countFields } from "./count-fields.js";
import { dateFields } from "./date-fields.js";
import { formattedFields } from "./formatted-fields.js";
import { generatedFields } from "./generated-fields.js";
import { numberFields } from "./number-fields.js";
import { textFields } from "./text-fields.js";
import { timeFields } from "./time-fields.js";

export const twinSubjects = [
  ...textFields,
  ...numberFields,
  ...dateFields,
  ...choiceFields,
  ...generatedFields,
  ...timeFields,
  ...countFields,
  ...formattedFields,
].map((subject) => ({
  name: subject.kind,
  ...subject,
}));
