/** Builds the steps of a form in their order, and hands each what it needs of the others. */
import { StartingData } from "../data/starting-data.js";
import { Store } from "../data/store.js";
import { DataWriter } from "../data/writer.js";
import { Answers } from "../errors/answers.js";
import { Checker } from "../errors/checker.js";
import { Errors } from "../errors/errors.js";
import { evaluate, type Findings } from "../errors/evaluate.js";
import { Baseline } from "../fields/baseline.js";
import type { Cycle } from "../fields/cycle.js";
import { Model } from "../fields/model.js";
import { FieldReader } from "../fields/reading.js";
import { isFilledIn } from "../fields/spots.js";
import { StartingValues } from "../fields/starting-values.js";
import { Texts } from "../fields/texts.js";
import type { Row } from "../fields/types.js";
import { FieldWriter } from "../fields/writing.js";
import type { Environment } from "../markup/environment.js";
import { Schemas } from "../markup/schemas.js";
import { Watcher } from "../markup/watcher.js";
import type { Data } from "../values/paths.js";
import { Conditions } from "./conditions.js";
import { ErrorView } from "./error-view.js";
import type { Extension, Extensions } from "./extensions.js";
import { GivenErrors } from "./given-errors.js";
import { Outputs } from "./outputs.js";
import { Unsaved } from "./unsaved.js";

export interface Steps {
  cycle: Cycle;
  extensions: Extensions;
  // Markup
  env: Environment;
  watcher: Watcher;
  schemas: Schemas;
  // Fields
  model: Model;
  texts: Texts;
  reader: FieldReader;
  baseline: Baseline;
  fieldWriter: FieldWriter;
  // Data
  store: Store;
  dataWriter: DataWriter;
  startingData: StartingData;
  // Errors
  errors: Errors;
  checker: Checker;
  /** Validates, and shows nothing. With `isEager`, slow validators are asked too. */
  findFaults(isEager: boolean, pending?: Row): Findings;
  // Page
  errorView: ErrorView;
  givenErrors: GivenErrors;
  conditions: Conditions;
  outputs: Outputs;
  unsaved: Unsaved;
  /** The subscribers to the data. */
  listeners: Set<(data: Data) => void>;
}

/** An earlier step reaches a later one only through `cycle`, or through a callback that it is given here. */
export function createSteps(env: Environment, cycle: Cycle): Steps {
  const extensions: Extensions = { all: [], isLoading: false };
  const check = (): void => void checker.check();

  const watcher = new Watcher(env.refresh);
  const schemas = new Schemas(env, check);

  const model = new Model(env.element);
  const texts = new Texts(env, schemas);
  const reader = new FieldReader(env, texts);
  const baseline = new Baseline();
  const fieldWriter = new FieldWriter(env, texts, reader, new StartingValues(env, reader, cycle), baseline);

  const store = new Store(model);
  const dataWriter = new DataWriter(model, fieldWriter, {
    fill: (list, values, options) => extensions.rows?.fill(list, values, options),
    scan: () => cycle.scan(),
    written(...write): void {
      for (const extension of extensions.all) extension.written?.(...write);
    },
    prepare: (data: Data, path: string) =>
      extensions.all.filter((each: Extension) => each.prepareWrite?.(data, path)).length && cycle.scan(),
  });
  const startingData = new StartingData(env, dataWriter, () => {
    errors.isSummarising = true;
  });

  const errors = new Errors(env, model);
  const answers = new Answers(env, check);
  const findFaults = (isEager: boolean, pending?: Row): Findings => {
    const subject = { model, schemas, answers, isFilledIn, options: env.options, isSummarising: errors.isSummarising };
    const { faults, isOpen } = evaluate(subject, isEager, pending);
    const failure = extensions.all.find((each: Extension) => each.failure)?.failure ?? startingData.failure;
    return { faults: failure ? [failure, ...faults] : faults, isOpen: isOpen || extensions.isLoading };
  };
  const show = (anew: boolean, announce: boolean): void => watcher.quietly(() => errorView.render(anew, announce));
  const checker = new Checker({ signal: env.signal, model, errors, findFaults, show });

  const errorView = new ErrorView({ env, watcher, model, errors, extensions });
  return {
    cycle,
    extensions,
    env,
    watcher,
    schemas,
    model,
    texts,
    reader,
    baseline,
    fieldWriter,
    store,
    dataWriter,
    startingData,
    errors,
    checker,
    findFaults,
    errorView,
    givenErrors: new GivenErrors(env, errorView),
    conditions: new Conditions(env, schemas, model, reader, store),
    outputs: new Outputs(env, model, store),
    unsaved: new Unsaved(env, watcher, model, baseline),
    listeners: new Set(),
  };
}
