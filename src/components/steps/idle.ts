import { drawAll, rootOf } from "../../core/behaviours/draw.js";
import type { IdleDeclaration, IdleHost, Part, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { idOf } from "../../core/runtime/ids.js";
import { inheritLocale } from "../../core/runtime/options.js";
import { drawnUnrefused, enterActions, refusedField, sendsForm } from "./fields.js";
import {
  countOf,
  ensureList,
  isMarkedSkippable,
  isStep,
  namingProps,
  reachProps,
  stepLabel,
  stepParts,
} from "./structure.js";
import type { Step, Steps } from "./types.js";

function drawSteps(host: IdleHost<Steps>, step: number, count: number): void {
  const { orientation = "horizontal" } = host.options;
  const oriented = { "data-orientation": orientation };
  const stateOf = (index: number): PartProps => ({
    "data-complete": index < step,
    "data-current": index === step,
    "data-incomplete": index > step,
  });
  const idAt = (name: string, index: number): string | undefined => {
    const part = host.parts(name).find(({ item }: Part<Steps>) => item.index === index);
    return part && idOf(part.element, `steps:${host.id}:${name}:${index}`);
  };
  const drawEach = (name: string, propsOf: (item: Step) => PartProps): void => {
    for (const { element, item } of host.parts(name)) host.draw(name, element, propsOf(item));
  };
  const list = { role: "tablist", "aria-orientation": orientation, "aria-label": translate(host, "steps.list") };
  drawAll(host, "list", { ...oriented, ...list });
  drawEach("item", ({ index }: Step) => ({
    ...oriented,
    ...stateOf(index),
    role: "presentation",
    "data-skippable": isMarkedSkippable(host, index),
  }));
  drawEach("trigger", ({ index }: Step) => ({
    ...oriented,
    ...stateOf(index),
    id: idAt("trigger", index),
    role: "tab",
    type: "button",
    ...reachProps(host, index, step, count),
    "aria-selected": index === step,
    "aria-current": index === step ? "step" : undefined,
    "aria-controls": idAt("content", index),
    "data-state": index === step ? "open" : "closed",
  }));
  drawEach("indicator", ({ index }: Step) => ({ ...stateOf(index), "aria-hidden": true }));
  drawEach("separator", ({ index }: Step) => ({ ...oriented, ...stateOf(index), "aria-hidden": true }));
  drawEach("content", ({ index, title }: Step) => ({
    ...oriented,
    "aria-labelledby": idAt("trigger", index),
    ...namingProps(host, { index, title }, count),
    id: idAt("content", index),
    tabIndex: 0,
    hidden: index !== step,
    "data-state": index === step ? "open" : "closed",
  }));
  host.draw("root", rootOf(host), { ...oriented, style: { "--percent": `${(step / count) * 100}%` } });
}

function drawControls(host: IdleHost<Steps>, step: number, count: number): void {
  const isLast = step >= count - 1;
  const sends = isLast && host.find("submit-trigger").length > 0;
  drawAll(host, "completed-content", { hidden: step !== count, tabIndex: -1 });
  drawAll(host, "prev-trigger", { type: "button", disabled: !step });
  drawAll(host, "next-trigger", { type: "button", disabled: step === count, hidden: sends });
  drawAll(host, "submit-trigger", { hidden: !isLast });
  drawAll(host, "progress", {
    role: "progressbar",
    "aria-label": translate(host, "progress.label"),
    "aria-valuenow": (step / count) * 100,
    "aria-valuemin": 0,
    "aria-valuemax": 100,
    "aria-valuetext": stepLabel(host, Math.min(step, count - 1), count),
    "data-complete": step === count,
  });
}

/** The loader holds no key in a native field, so an Enter that beats the code would send the form from this step. */
function holdEnter(host: IdleHost<Steps>, event: KeyboardEvent): void {
  if (!sendsForm(host, event)) return;
  event.preventDefault();
  host.page.whenRunning(host.element, host.kind, () => enterActions.get(host)?.());
}

function idle(host: IdleHost<Steps>): boolean {
  drawnUnrefused.delete(host);
  if (refusedField(host)) return false;
  inheritLocale(host);
  ensureList(host);
  host.scan(stepParts);
  const count = countOf(host);
  const step = host.options.step ?? host.options.defaultStep ?? 0;
  if (!isStep(step, count)) return false;
  drawSteps(host, step, count);
  drawControls(host, step, count);
  for (const { element } of step < count - 1 ? host.parts("content") : []) {
    host.listen(element, "keydown", (event: Event) => holdEnter(host, event as KeyboardEvent));
  }
  drawnUnrefused.add(host);
  return true;
}

const declaration: IdleDeclaration<Steps> = {
  options: {
    /** The current step, counted from 0. This applies at the start, and whenever you change it. @default none */
    step: "number",
    /** The step at the start, counted from 0. */
    defaultStep: "number",
    /** How many steps there are. @default as many as the markup has */
    count: "number",
    /** Keeps the visitor from jumping to a step by the list, which then only shows the way. */
    linear: "boolean",
    /** The direction in which the list of steps runs. */
    orientation: ["horizontal", "vertical"],
    /** Returns false to keep the visitor from going on from a step. @default none */
    isStepValid: "script",
    /** Returns true for a step that may be passed over, in place of `data-skippable`. @default none */
    isStepSkippable: "script",
    /** Another step is the current one. */
    onStepChange: "event",
    /** The visitor has gone past the last step. */
    onStepComplete: "event",
    /** A step that is not valid has kept the visitor from going on. */
    onStepInvalid: "event",
  },
  observe: ["data-index", "data-skippable", "data-title"],
  commands: [
    /** The current step, counted from 0. */
    "value",
    /** How many steps there are. */
    "count",
    /** The share of the steps that are done, from 0 to 100. */
    "percent",
    /** Whether it can go forward, to a step or to the end. */
    "hasNextStep",
    /** Whether there is a step to go back to. */
    "hasPrevStep",
    /** Whether the visitor has gone past the last step. */
    "isCompleted",
    /** Tells what the function `isStepValid` answers for a step. */
    "isStepValid",
    /** Tells whether a step may be passed over. */
    "isStepSkippable",
    /** Goes to the next step. */
    "goToNextStep",
    /** Goes to the previous step. */
    "goToPrevStep",
    /** Goes back to the first step. */
    "resetStep",
    /** Tells whether a step is the current one, is done, and so on. */
    "getItemState",
    /** Goes to a step, counted from 0, without validating any. */
    "setStep",
  ],
  idle,
};

export default declaration;
