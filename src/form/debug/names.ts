/** The names that a schema can use. The formats are spelt out here, so that a check needs no validator's code. */

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Keywords that hold a schema, or a list of them. */
export const HOLDING_SCHEMAS = words(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
  unevaluatedProperties propertyNames allOf anyOf oneOf not if then else`);

/** Keywords that hold schemas by name. */
export const HOLDING_NAMED = words("properties patternProperties dependentSchemas dependencies");

export const KEYWORDS = [
  ...HOLDING_SCHEMAS,
  ...HOLDING_NAMED,
  ...words(`type required const enum format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum
    multipleOf minItems maxItems uniqueItems minContains maxContains minProperties maxProperties dependentRequired
    $defs definitions $schema $id id $ref $anchor $comment $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary
    title description default examples example deprecated readOnly writeOnly nullable discriminator
    contentEncoding contentMediaType contentSchema enumNames x-enumNames x-partwise`),
];

/** What HTML and validation libraries call a keyword. */
export const SYNONYMS: Record<string, string> = {
  min: "minimum",
  max: "maximum",
  step: "multipleOf",
  regex: "pattern",
  regexp: "pattern",
  options: "enum",
  choices: "enum",
  unique: "uniqueItems",
  fields: "properties",
};

/** Those that are checked, then those that choose a field, then OpenAPI's and those that mean nothing to a form. */
export const FORMAT_NAMES =
  words(`date time date-time iso-time iso-date-time duration uri uri-reference uri-template url
  email hostname ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment relative-json-pointer byte iban card-number
  textarea tel phone e164 color password binary decimal
  int32 int64 float double iri iri-reference idn-email idn-hostname guid ulid cuid`);

export const HINTS = words("kind options order width labels");
