/** Tells one record, and one saved row, from another. */
import { isUnseen } from "../fields/spots.js";
import type { Field, Owner } from "../fields/types.js";
import type { Environment } from "../markup/environment.js";
import type { Keys } from "../values/paths.js";
import { type Owners, pathIn } from "./owners.js";

const OWN_ID = /^_?(id|pk|uuid|guid|slug)$/i;
const OTHER_ID = /[_-](id|ID)$|[a-z](Id|ID)$/;
/** Ids that a server makes anew for each page. */
const PASSING_ID = /build|request|session|submission|captcha|trace|nonce|token|csrf|transaction|visit/i;

/** FNV-1a. Addresses and ids may hold secrets, so only this is stored. */
export function hashOf(value: unknown): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(value)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return `h${hash.toString(36)}`;
}

const isId = (keys: Keys): boolean => {
  const name = `${keys.at(-1)}`;
  return OWN_ID.test(name) || (OTHER_ID.test(name) && !PASSING_ID.test(name));
};

/** A page's script may fill in an id such as `city_id` as the visitor chooses, so those count as they first were. */
function idIn(field: Field): unknown {
  return OWN_ID.test(`${field.keys.at(-1)}`) ? field.entry.value : (field.started ?? field.firstTexts);
}

/** The ids in the hidden inputs and the starting data of a form or a row. */
export function idsOf(owners: Owners, owner: Owner): string[] {
  const hidden = owners.fieldsOf(owner).filter((field: Field) => isUnseen(field) && isId(field.keys));
  return [
    ...hidden.map((field: Field) => [pathIn(owner, field), idIn(field)]),
    ...owner.extras.filter(({ keys }) => isId(keys)).map(({ keys, value }) => [keys, value]),
  ].flatMap(([path, value]) => (`${value ?? ""}` ? `${path}=${value}` : []));
}

/** Where the form says that it posts. */
export const targetsOf = (element: Element): string[] =>
  element
    .getAttributeNames()
    .filter((name: string) => /^(formaction|action|(data-)?hx-(post|put|patch))$/.test(name))
    .map((name: string) => (element.getAttribute(name) as string).trim());

/** What the form itself says of the record that it edits. */
export const subjectOf = (env: Pick<Environment, "element" | "options">, owners: Owners): string =>
  JSON.stringify(env.options.draftRecord || [targetsOf(env.element), idsOf(owners, owners.root)]);

/** A record is its form's subject at the page's address, unless the page names it. */
export const recordOf = (env: Pick<Environment, "options">, subject: string): string =>
  hashOf(env.options.draftRecord ? subject : [subject, location.pathname, location.search]);
