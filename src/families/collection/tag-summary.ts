/** Tags stand beside their input, which would sound empty. So a hidden list of them describes it. */
import type { AnyTypes, Host, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { safeId } from "../../core/runtime/names.js";

export const SUMMARY = "tag-summary";

const summaryId = <T extends AnyTypes>({ kind, id }: Host<T>): string => safeId(`${kind}:${id}:${SUMMARY}`);

export const ensureSummary = <T extends AnyTypes>(host: Host<T>): HTMLElement | undefined =>
  host.ensure(SUMMARY, { tag: "span" });

export const summaryProps = <T extends AnyTypes>(host: Host<T>, labels: string[]): PartProps => ({
  id: summaryId(host),
  hidden: true,
  children: labels.length ? translate(host, "list.selected", { label: labels.join(", ") }) : "",
});

export function describeBySummary<T extends AnyTypes>(host: Host<T>, props: PartProps): PartProps {
  props["aria-describedby"] = [summaryId(host), props["aria-describedby"]].join(" ").trim();
  return props;
}
