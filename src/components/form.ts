import type { Kind, Site } from "../core/contract.js";
import type { Types } from "../core/declaration.js";
import { prepareForm } from "../form/features.js";
import { Form } from "../form/form.js";
import { declaration } from "../form/markup/declaration.js";
import type { FormApi } from "../form/page/api.js";
import type { FormProps } from "../form/page/props.js";

export type KindTypes = Types<FormProps, FormApi>;

/**
 * No Zag machine stands behind a form, so it meets the loader's contract itself.
 * @command getValue Gives the value at a path.
 * @command update Writes a value at a path, and makes rows where it needs them. A function gets the old value and
 *   returns the new one.
 * @command remove Clears the field at a path, or removes the row.
 * @command set Replaces all the data.
 * @command merge Writes what `data` mentions, at any depth, and leaves the rest.
 * @command markClean Takes what the form holds now as saved.
 * @command filterData Gives a copy of the data without the values for which a filter answers `false`.
 * @command reduceToVisibleFields Gives a copy of the data with only the fields that no condition hides.
 * @command validate Shows the errors of the whole form, or of the fields in an element, and tells whether there were
 *   none.
 * @command setErrors Shows errors from the server.
 * @command subscribe Calls a listener with the data after each change, and returns the function that stops it.
 * @command formatMessage Gives a message as text, in the form's language.
 * @command renderMessage Gives a message as DOM nodes, in the form's language.
 * @command data The data as it is now, whether or not it is valid.
 * @command errors Every current error, whether or not it shows.
 * @command dirty Whether the form holds changes that have not been saved.
 */
export default {
  declaration,
  parts: new Set(Object.keys(declaration.parts)),
  load: prepareForm,
  mount: (site: Site) => new Form(site),
} satisfies Kind & { declaration: object };
