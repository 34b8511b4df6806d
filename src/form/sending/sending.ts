/** `data-submit`: posts a form without leaving the page. */
import { type Answer, mayNeedNewToken } from "../../core/requests/answer.js";
import { renewTokens } from "../../core/requests/csrf.js";
import { isTag } from "../../core/runtime/dom.js";
import { isGenerated } from "../../core/runtime/generate.js";
import { Addresses } from "../fields/addresses.js";
import type { Part } from "../fields/types.js";
import { type Control, makePart, setAttribute, setContent } from "../markup/dom.js";
import type { Extension } from "../page/extensions.js";
import type { Steps } from "../page/steps.js";
import { clashIn, JsonBody } from "./json-body.js";
import { printedErrors } from "./printed-errors.js";
import { hasFiles, type Post, send, settingOf } from "./request.js";
import { judge, type Verdict } from "./verdict.js";

type SendingSteps = Pick<
  Steps,
  "env" | "watcher" | "model" | "errors" | "errorView" | "unsaved" | "extensions" | "cycle"
>;

/** A button may ask for a search, for another window, or to close a dialog. */
const isForBrowser = (post: Pick<Post, "form" | "submitter">): boolean =>
  /^(get|dialog)$/i.test(settingOf(post, "method")) || !/^(_self)?$/i.test(settingOf(post, "target"));

/** A form whose redirect was a download is still there after this long, and may be sent again. */
const LEAVING_MS = 10_000;

function obstacleToJson(entries: FormData, clash: string | undefined): string | undefined {
  if (hasFiles(entries))
    return 'a file cannot be sent as JSON; expected data-upload-url on its field, or data-submit="fetch"';
  return (
    clash && `the name "${clash}" stands with and without the prefix; expected another name, or data-submit="fetch"`
  );
}

function goTo(url: URL): void {
  const isHere = url.href.split("#")[0] === location.href.split("#")[0];
  location.assign(url);
  // With a fragment, that only scrolls.
  if (isHere && url.hash) location.reload();
}

class Sending implements Extension {
  readonly #json: JsonBody;
  readonly #madeNote = makePart("p", "success");
  #state?: "sending" | "sent" | "leaving";
  /** Whether the form was edited after the post had left. */
  #isEdited = false;
  #isTokenStale = false;

  constructor(private readonly steps: SendingSteps) {
    const { env, model } = steps;
    this.#json = new JsonBody(model, steps.env.element);
    env.listen("submit", (event: Event) => this.#awaitListeners(event));
    // Back may bring the page as it was left.
    window.addEventListener("pageshow", () => this.#state === "leaving" && this.#show(), { signal: env.signal });
  }

  get isBusy(): boolean {
    return this.#state === "sending" || this.#state === "leaving";
  }

  update(rescanned: boolean): void {
    if (!rescanned) return;
    this.#json.noteValues();
    this.#show(this.#state);
  }

  changed(): void {
    this.#isEdited = true;
    if (this.#state !== "sending") this.#show();
  }

  /** The form's own listeners go first, and may stop the submit. Libraries that listen above it must not send it too. */
  #awaitListeners(event: Event): void {
    const { element: form, options } = this.steps.env;
    const submitter = (event as SubmitEvent).submitter as Control | null;
    if (event.target !== form || !isTag(form, "form") || !options.submit || isForBrowser({ form, submitter })) return;
    const take = (arrived: Event): void => {
      if (arrived !== event || event.defaultPrevented) return;
      event.preventDefault();
      event.stopPropagation();
      this.#post({ form, submitter, method: (options.submitMethod ?? "post").toUpperCase() }).catch(
        (error: unknown) => {
          this.steps.env.report(error);
          this.#giveUp("form.unanswered");
        },
      );
    };
    form.addEventListener("submit", take, { once: true });
  }

  async #post(post: Post): Promise<void> {
    const { env, model, errorView, unsaved, extensions, cycle } = this.steps;
    const { submit, prefix } = env.options;
    const { form, submitter } = post;
    errorView.showFromServer([], false);
    this.#show("sending");
    if (this.#isTokenStale) await this.#renew(form);
    const entries = new FormData(form, submitter?.form === form ? submitter : null);
    const obstacle = submit === "json" && obstacleToJson(entries, clashIn(model, prefix));
    if (obstacle) {
      env.report(obstacle);
      return this.#giveUp("form.unsendable");
    }
    const json = submit === "json" ? this.#json.build(env.options, submitter) : undefined;
    const byName = new Addresses(model, prefix, "names");
    const byData = json && new Addresses(model, prefix, "data");
    this.#json.noteValues();
    this.#isEdited = false;

    const answer = await send({ ...post, json }, entries);
    const verdict = judge(answer, printedErrors(form, answer.page));
    for (const extension of extensions.all) extension.answered?.(verdict.isSaved);
    if (env.signal.aborted) return;
    cycle.flush();
    unsaved.answered(verdict.isSaved);
    if (verdict.isSaved) return this.#accept(answer, verdict.redirect);
    this.#show();
    this.#isTokenStale = mayNeedNewToken(answer);
    if (verdict.key === "form.unanswered" && !verdict.errors)
      env.report(
        `${answer.asked.pathname} answered with a page or text that shows no error; expected JSON or a redirect`,
      );
    if (env.emit("failure", { status: answer.status, response: answer.body }))
      this.#refuse(verdict, answer.status, (!answer.isPage && byData) || byName);
  }

  #giveUp(key: string): void {
    this.#show();
    this.#refuse({ isSaved: false, key }, 0);
  }

  async #renew(form: HTMLFormElement): Promise<void> {
    await renewTokens(form);
    this.steps.cycle.reread();
  }

  #accept({ status, body }: Answer, redirect: URL | undefined): void {
    const mayGo = this.steps.env.emit("success", { status, response: body, redirect: redirect?.href });
    this.#show(redirect && mayGo ? "leaving" : mayGo && !this.#isEdited ? "sent" : undefined);
    if (!redirect || !mayGo) return;
    setTimeout(() => this.#state === "leaving" && this.#show(), LEAVING_MS);
    goTo(redirect);
  }

  #refuse({ key, errors: given }: Verdict & { isSaved: false }, status: number, addresses?: Addresses): void {
    const { errors, errorView } = this.steps;
    errors.setFromServer(given, { addresses });
    if (!errors.fromServer.length)
      errors.general = [{ path: "", keyword: "server", params: { status: `${status}` }, message: key }];
    errorView.presentFromServer(true);
    errorView.revealSummary();
  }

  #show(state?: "sending" | "sent" | "leaving"): void {
    const { env, watcher, model } = this.steps;
    if (!state && !this.#state && !model.parts.some(({ name }: Part) => name === "success")) return;
    this.#state = state;
    watcher.quietly(() => {
      setAttribute(env.element, "aria-busy", this.isBusy && "true");
      const own = model.parts.find(({ name, element }: Part) => name === "success" && !isGenerated(element))?.element;
      const note = own ?? this.#madeNote;
      setAttribute(note, "role", note.role ?? "status");
      if (own) return setAttribute(own, "hidden", state !== "sent");
      // It is there before its text, or a screen reader would not hear that.
      if (state && !note.isConnected) env.element.appendChild(note);
      setContent(note, state === "sent" ? env.renderMessage("form.sent") : "");
    });
  }
}

export default function sending(steps: SendingSteps): Extension {
  return new Sending(steps);
}
