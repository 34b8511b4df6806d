/** Checks that a `commandfor` button reaches a host, with a command that the host takes. */
import type { Root, Scene } from "../contract.js";
import { closest, isTag, matches } from "../runtime/dom.js";
import { HOSTS } from "../runtime/ownership.js";
import { listed, nearest } from "./spelling.js";
import { type Hosts, reportLoose, type Subject } from "./subject.js";

/** By the member of an API, the commands that need it. */
const COMMANDS = { setOpen: ["--open", "--close", "--toggle"], create: ["--create"] };

/** The browser's own commands are for its dialogs and popovers. */
const SYNONYMS: Array<[RegExp, string]> = [
  [/show|open/, "--open"],
  [/hide|close|dismiss/, "--close"],
  [/toggle/, "--toggle"],
];

const LOOK_ALIKES = ["data-commandfor", "data-command-for", "command-for", "popovertarget"];

const byId = (near: Element, id: string): Element | null => (near.getRootNode() as Document).getElementById(id);

function commandProblem(command: string | null, subjects: Subject[]): string | undefined {
  const taken = Object.entries(COMMANDS).flatMap(([member, commands]) =>
    subjects.some(({ api }: Subject) => !api || member in api) ? commands : [],
  );
  if (taken.includes(command as string)) return;
  const kind = subjects[0]?.name;
  if (!taken.length) return `${kind} takes no command from a button; dispatch a command event on its host`;
  if (!command) return `it has no command; expected ${listed(taken)}`;
  const meant =
    nearest(command, taken) ?? SYNONYMS.find(([word, each]) => word.test(command) && taken.includes(each))?.[1];
  return `command is "${command}", which ${kind} does not take; ${meant ? `did you mean "${meant}"?` : `expected ${listed(taken)}`}`;
}

function problemOf(invoker: Element, hosts: Hosts): string | undefined {
  const id = invoker.getAttribute("commandfor") as string;
  const command = invoker.getAttribute("command");
  const target = byId(invoker, id);
  if (!target) {
    // The target may be still to come. If it is not there by the click, that is reported.
    const ids = [...hosts.keys()].flatMap((host: Element) => host.getAttribute("id") ?? []);
    const meant = nearest(id.replace(/^#/, " "), ids);
    return meant && `commandfor is "${id}", which no element has as its id; did you mean "${meant}"?`;
  }
  const subjects = hosts.get(target);
  const isNative = matches(target, "dialog,[popover]") && !!command && !command.startsWith("--");
  if (subjects) return isNative ? undefined : commandProblem(command, subjects);
  if (isTag(target, "dialog") && !target.hasAttribute("data-scope") && COMMANDS.setOpen.includes(command as string))
    return `commandfor is "${id}", a <dialog> that is no host; expected the browser's show-modal or close as its command`;
  const host = target.hasAttribute("data-scope") && closest(target, HOSTS);
  const around = host && hosts.get(host);
  if (around && command && !commandProblem(command, around))
    return `commandfor is "${id}", which is a part; expected the id of its host, .${around[0]?.name}-js`;
}

export function checkInvoker(element: Element, scene: Scene, hosts: Hosts): void {
  if (element.hasAttribute("commandfor")) {
    const problem = problemOf(element, hosts);
    if (problem) reportLoose(scene, element, problem);
    return;
  }
  const misnamed = LOOK_ALIKES.find((attribute: string) => {
    const target = element.hasAttribute(attribute) && byId(element, element.getAttribute(attribute) as string);
    return target && hosts.has(target) && !target.hasAttribute("popover");
  });
  if (misnamed) reportLoose(scene, element, `${misnamed} does not reach a host; expected commandfor and command`);
  else if (COMMANDS.setOpen.includes(element.getAttribute("command") as string))
    reportLoose(scene, element, "its command has no target; add commandfor with the id of a host");
}

export function watchInvokers(root: Root, signal: AbortSignal, scene: Scene): void {
  function onClick({ target }: Event): void {
    const invoker = closest(target, "[commandfor]");
    const id = invoker?.getAttribute("commandfor");
    if (invoker && id && scene.signalOf(invoker) && !byId(invoker, id))
      reportLoose(scene, invoker, `it was pressed, but no element has the id "${id}"; expected the id of a host`);
  }
  root.addEventListener("click", onClick, { capture: true, signal });
}
