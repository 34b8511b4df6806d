/**
 * The live clients. Each opens a page with a form of these fields, and returns:
 *
 * - `set(values)`, which changes the client's or the server's values, and waits until the client has rendered them;
 * - `heard()`, the edits that have reached it, as `[name, value]`;
 * - where there is a server, `settled()`, which waits for its answers, and `lag()`, after which those change nothing.
 */
import { join } from "node:path";
import { buildSync } from "esbuild";
import { send } from "../../../../scripts/server/http.mjs";
import { expect } from "../../support/fixtures.js";
import { MORPH_SCRIPTS, MORPHS } from "../../support/morphs.js";
import { byName, hostOf, valueIn } from "./fields.js";
import { startLiveSocket } from "./live-socket.js";

export const script = (path, attributes = "") => `<script ${attributes} src="/node_modules/${path}"></script>`;
export const ALPINE = script("alpinejs/dist/cdn.js", "defer");
export const VUE = script("vue/dist/vue.global.prod.js");

const PAGE = { theme: true, lang: "en-GB" };
const startOf = (fields) => byName(({ values }) => values[0], fields);
const formOf = (fields, attributes, describe) =>
  `<form id="form" onsubmit="return false" ${attributes}>${fields.map((each) => hostOf(each, describe(each))).join("")}</form>`;

let reactBundle;

/** React has no build for a script tag. */
export function reactScript(server) {
  const entryPoints = [join(import.meta.dirname, "react-app.js")];
  reactBundle ??= buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text;
  server.routes.set("/react.js", (_, response) => send(response, reactBundle, { type: "text/javascript" }));
  return '<script src="/react.js"></script>';
}

/** Runs in the page: a model that logs what a binding writes to it. */
function loggingModel(values) {
  window.setModel = (next) => Object.assign(values, next);
  return new Proxy(values, {
    set(_, name, value) {
      window.log.push([name, typeof value === "number" ? `${value}` : value]);
      return Reflect.set(values, name, window.amend?.(value) ?? value);
    },
    get: (_, name) => (name in window.start ? values[name] : undefined),
  });
}

const startScript = (fields) => `<script>window.start = ${JSON.stringify(startOf(fields))}; ${loggingModel}</script>`;

const inPage = (page) => ({
  set: (values) => page.evaluate((values) => void window.setModel(values), values),
  heard: () => page.evaluate(() => window.log),
});

/** What a server knows. Each render carries a count, by which a test sees that it has arrived. */
function serverState(page, fields, print) {
  const values = startOf(fields);
  const heard = [];
  let count = 0;
  let isLagging = false;
  const arrived = () => page.waitForFunction((count) => document.forms[0]?.dataset.count >= count, count);
  return {
    render: () => print(`data-count="${count}"`, values),
    take(parameters, target) {
      const field = fields.find(({ name }) => name === target);
      if (field) heard.push([target, valueIn(parameters, field)]);
      if (isLagging) return;
      for (const each of fields) values[each.name] = valueIn(parameters, each);
      count++;
    },
    client: (deliver) => ({
      async set(next) {
        Object.assign(values, next);
        count++;
        await deliver();
        await arrived();
      },
      heard: () => heard,
      settled: arrived,
      lag() {
        isLagging = true;
      },
    }),
  };
}

const printWith = (fields, attributes, host) => (count, values) =>
  formOf(fields, `${attributes} ${count}`, ({ name }) => ({ value: values[name], ...host }));

async function alpine({ page, show }, fields) {
  const form = formOf(fields, 'x-data="{ form: loggingModel(Alpine.reactive({ ...start })) }"', ({ name }) => ({
    binding: `x-model="form.${name}"`,
  }));
  await show(startScript(fields) + form, { ...PAGE, head: ALPINE });
  return inPage(page);
}

async function vue({ page, show }, fields) {
  const form = formOf(fields, "", ({ name }) => ({ binding: `v-model="form.${name}"` }));
  const app = `Vue.createApp({
    template: ${JSON.stringify(form)},
    setup: () => ({ form: loggingModel(Vue.reactive({ ...start })) }),
  }).mount("#app")`;
  await show(`${startScript(fields)}<div id="app"></div><script>${app}</script>`, { ...PAGE, head: VUE });
  return inPage(page);
}

async function react({ page, show, server }, fields) {
  const view = `<template id="view">${formOf(fields, "", () => ({}))}</template>`;
  const app = '<div id="app" onsubmit="return false"></div>';
  await show(`${startScript(fields)}${view}${app}${reactScript(server)}`, PAGE);
  return inPage(page);
}

async function liveView({ page, show, onEnd }, fields) {
  const state = serverState(page, fields, printWith(fields, 'phx-change="validate" phx-submit="save"'));
  const socket = await startLiveSocket({ render: state.render, onChange: state.take });
  onEnd(async () => {
    await page.goto("about:blank");
    socket.close();
  });
  const head = script("phoenix/priv/static/phoenix.js") + script("phoenix_live_view/priv/static/phoenix_live_view.js");
  await show(
    `<div id="view" data-phx-main data-phx-session="session" data-phx-static="">${state.render()}</div>
    <script>new LiveView.LiveSocket("${socket.url}", Phoenix.Socket).connect()</script>`,
    { ...PAGE, head },
  );
  await expect(page.locator("#view")).toHaveClass(/phx-connected/);
  const client = state.client(socket.push);
  const settled = () => page.waitForFunction(() => !document.querySelector("[data-phx-ref-lock]"));
  return { ...client, settled };
}

/** Each change is validated by the server, whose answer replaces the form. */
const unpoly = (host) =>
  async function open({ page, show, server }, fields) {
    const state = serverState(page, fields, printWith(fields, 'action="/form"', host));
    server.routes.set("/form", (request, response, url) => {
      const target = request.headers["x-up-validate"];
      if (target) state.take(url.searchParams, target);
      send(response, state.render());
    });
    await show(state.render(), { ...PAGE, head: script("unpoly/unpoly.js") });
    const client = state.client(() => page.evaluate(async () => void (await up.reload("#form", { url: "/form" }))));
    // Unpoly sends its request from a timer.
    const settled = () =>
      page.evaluate(async () => {
        do await new Promise((resolve) => setTimeout(resolve, 5));
        while (up.network.isBusy());
      });
    return { ...client, settled };
  };

/** A page that morphs the form to what it posts after each `input`, as Livewire and Turbo's refreshes can. */
const morphing = (library) =>
  async function open({ page, show }, fields) {
    const state = serverState(page, fields, printWith(fields, ""));
    const deliver = () => page.evaluate(MORPHS[library], state.render());
    await show(`<main>${state.render()}</main>`, { ...PAGE, head: MORPH_SCRIPTS });
    await page.evaluate(() =>
      document.addEventListener("input", ({ target }) => {
        if (target.name) window.log.push([`${new URLSearchParams(new FormData(target.form))}`, target.name]);
      }),
    );
    async function settled() {
      const edits = await page.evaluate(() => window.log.splice(0));
      for (const [query, target] of edits) state.take(new URLSearchParams(query), target);
      if (edits.length) await deliver();
    }
    return { ...state.client(deliver), settled };
  };

export const MODELS = { Alpine: alpine, Vue: vue, React: react };

export const CLIENTS = { ...MODELS, LiveView: liveView, Unpoly: unpoly({ binding: 'up-validate="#form"' }) };

/** Those that answer while the visitor types. Unpoly replaces what it is not told to keep, a native input too. */
export const ECHOING = {
  ...CLIENTS,
  Unpoly: unpoly({ binding: 'up-validate="#form" up-watch-event="input"', attributes: "up-keep" }),
  Idiomorph: morphing("Idiomorph"),
  "Alpine's morph": morphing("Alpine"),
};
