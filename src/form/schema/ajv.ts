import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { REFUSES, type Refuses } from "./custom.js";
import { FORMATS } from "./formats.js";
import { isMultipleOf } from "./keywords.js";
import type { Engine, Failure, Node } from "./types.js";

const ajv: Engine = (document) => {
  const instance = new Ajv2020({
    allErrors: true,
    verbose: true,
    ownProperties: true,
    formats: FORMATS,
    // The schema was checked as it was normalised.
    meta: false,
    validateSchema: false,
    strict: false,
    messages: false,
    logger: false,
    loopRequired: 20,
    loopEnum: 20,
    code: { optimize: false },
  });
  instance.removeKeyword("multipleOf");
  instance.addKeyword({ keyword: "multipleOf", type: "number", errors: false, validate: isMultipleOf });
  instance.addKeyword({
    keyword: REFUSES,
    errors: false,
    validate: (refuses: Refuses, value: unknown) => refuses(value),
  });
  instance.addSchema(document, "form");
  const compiled = new Map<string, ValidateFunction>();
  const validatorOf = (name: string): ValidateFunction => {
    if (!compiled.has(name)) compiled.set(name, instance.getSchema(`form#/$defs/${name}`) as ValidateFunction);
    return compiled.get(name) as ValidateFunction;
  };
  validatorOf("s0");
  return (name: string, value: unknown): Failure[] => {
    const validate = validatorOf(name);
    validate(value);
    return (validate.errors ?? []).map(({ instancePath, keyword, parentSchema }: ErrorObject) => ({
      path: instancePath,
      keyword,
      node: parentSchema as Node,
    }));
  };
};

export default ajv;
