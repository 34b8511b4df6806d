/** A started host, as the checks see it. */
import type { Instance, Scene, Site } from "../contract.js";
import type { AnyTypes, Host, Option, PartDeclaration } from "../declaration.js";
import { authored, authoredNames, GENERATED } from "../runtime/ledger.js";
import { type OptionTable, optionTable, readOptions, type Values } from "../runtime/options.js";
import { COMMON_OPTIONS } from "../runtime/shape.js";

/** By element, the kinds that it hosts. */
export type Hosts = ReadonlyMap<Element, Subject[]>;

export interface Subject extends Site {
  instance: Instance;
  /** Only a kind that has a machine has one, and only if it could start. */
  host?: Host<AnyTypes>;
  api?: Values;
  declared: Record<string, Option>;
  table: OptionTable;
  parts: Record<string, PartDeclaration<AnyTypes>>;
  /** From attributes and `configure`. */
  options: Values;
  report(problem: string, element?: Element): void;
}

/** Only a running host has been through all the checks of its markup, so this starts it. */
export async function subjectOf(site: Site & { failed?: boolean }, { started }: Scene): Promise<Subject | undefined> {
  const { element, name, page } = site;
  // Starting it again would fetch the code that failed to load, over and over.
  if (site.failed) return;
  const instance = await started(site);
  const declaration = page.kindsOf(element).find(([each]) => each === name)?.[1]?.declaration;
  if (!instance || !declaration) return;
  const declared = { ...COMMON_OPTIONS, ...declaration.options };
  const table = optionTable(declared);
  const host = instance as unknown as Host<AnyTypes>;
  return {
    ...site,
    instance,
    host: host.running ? host : undefined,
    api: instance.handle() as Values | undefined,
    declared,
    table,
    parts: declaration.parts as Subject["parts"],
    options: { ...readOptions(element, table, () => undefined), ...page.configurationOf(element) },
    report: (problem: string, at: Element = element) => page.report(at, name, problem),
  };
}

/** The attributes that the author wrote on an element. */
export const writtenOn = (element: Element): string[] =>
  element.hasAttribute(GENERATED)
    ? []
    : [...new Set(authoredNames(element))].filter((name: string) => authored(element, name) !== null);

/** The part that the author marked an element as. A `data-scope` of theirs says that another library drew it. */
export const markOf = (element: Element): string | undefined =>
  element.hasAttribute(GENERATED) || authored(element, "data-scope")
    ? undefined
    : authored(element, "data-part")?.trim();

/** Reports a mistake that belongs to no host. */
export const reportLoose = ({ page }: Scene, element: Element, problem: string): void =>
  page.report(element, "debug", problem);
