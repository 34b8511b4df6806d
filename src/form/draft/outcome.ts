/** Learns how a post went that a script made, from the browser's record of requests. The form may be gone by then. */
import { targetsOf } from "./identity.js";
import { readDraft, type Slot, writeDraft } from "./storage.js";

/** A later request to the same address is taken to be something else, such as a poll. */
const START_MS = 2000;

/** By storage key, what looks at the requests that have ended since the last submit. */
const watchers = new Map<string, [observer: PerformanceObserver, check: (entries: PerformanceEntry[]) => void]>();

export function settle(slot: Slot, isSaved: boolean): void {
  const draft = readDraft(slot);
  if (draft?.sent) writeDraft(slot, isSaved ? undefined : { ...draft, sent: undefined, failed: true });
}

export function watchPost(slot: Slot, senders: Element[]): void {
  const since = performance.now();
  const named = senders.flatMap(targetsOf).filter((target: string) => URL.canParse(target, document.baseURI));
  const addressOf = (target: string): string => new URL(target, document.baseURI).href.replace(/#.*/, "");
  const addresses = (named.length ? named : [location.href]).map(addressOf);
  const isPost = ({ name, startTime, initiatorType }: PerformanceResourceTiming): boolean =>
    startTime >= since &&
    startTime < since + START_MS &&
    /^(fetch|xmlhttprequest)$/.test(initiatorType) &&
    addresses.includes(addressOf(name));
  const check = (entries: PerformanceEntry[]): void => {
    const post = (entries as PerformanceResourceTiming[]).find(isPost);
    if (!post) return;
    observer.disconnect();
    const { responseStatus: status, redirectStart } = post;
    // A redirect may lead to a sign-in page as well as to a receipt.
    if (status >= 400 || (status >= 200 && !redirectStart)) settle(slot, status < 400);
  };
  const observer = new PerformanceObserver((list: PerformanceObserverEntryList) => check(list.getEntries()));
  watchers.get(slot.key)?.[0].disconnect();
  watchers.set(slot.key, [observer, check]);
  observer.observe({ type: "resource" });
}

/** Takes in an answer that has come but not been told yet, as when it has brought a new form. */
export function catchUp(key: string): void {
  const [observer, check] = watchers.get(key) ?? [];
  if (observer) check?.(observer.takeRecords());
}
