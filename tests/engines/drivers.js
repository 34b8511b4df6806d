/**
 * Debian's Firefox and WebKit behind one small interface. Playwright cannot drive either, because it needs builds of
 * its own. Firefox speaks WebDriver BiDi and WebKit speaks classic WebDriver; both take the same input actions.
 */
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import WebSocket from "ws";

async function firstMatch(stream, pattern) {
  let text = "";
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    text += chunk;
    const match = text.match(pattern);
    if (match) {
      stream.resume();
      return match;
    }
  }
  throw new Error(`The process ended before it printed ${pattern}:\n${text}`);
}

/** Keeps Firefox from calling home. */
const OFFLINE_PREFERENCES = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "browser.region.update.enabled": false,
};

export async function firefox() {
  const profile = mkdtempSync(join(tmpdir(), "partwise-firefox-"));
  const preferences = Object.entries(OFFLINE_PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, "user.js"), preferences.join("\n"));
  const child = spawn("firefox-esr", ["--headless", "--profile", profile, "--remote-debugging-port=0"], {
    stdio: ["ignore", "ignore", "pipe"],
    env: { ...process.env, HOME: profile },
  });
  const [address] = await firstMatch(child.stderr, /ws:\/\/\S+(?=\s)/);
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const pending = [];
  socket.on("message", (data) => {
    const { id, result, message } = JSON.parse(data);
    if (result) pending[id]?.resolve(result);
    else pending[id]?.reject(new Error(message));
  });
  const call = (method, params) =>
    new Promise((resolve, reject) =>
      socket.send(JSON.stringify({ id: pending.push({ resolve, reject }) - 1, method, params })),
    );
  await call("session.new", { capabilities: {} });
  const { context } = await call("browsingContext.create", { type: "tab" });
  return {
    goto: (url) => call("browsingContext.navigate", { context, url, wait: "complete" }),
    act: (actions) => call("input.performActions", { context, actions }),
    async run(expression) {
      const reply = await call("script.evaluate", { expression, target: { context }, awaitPromise: true });
      if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.text);
      return reply.result.value;
    },
    async close() {
      socket.close();
      child.kill();
      await once(child, "exit");
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function webkit() {
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await firstMatch(display.stdout, /\d+/);
  const port = await freePort();
  // In the C locale, WebKit compares text by case, which no visitor's does.
  const env = {
    ...process.env,
    DISPLAY: `:${number}`,
    LANG: "en_US.UTF-8",
    LC_ALL: "en_US.UTF-8",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore", env });
  async function call(path, body, method = "POST") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }
  await vi.waitFor(() => call("/status", undefined, "GET"), 30_000);
  const binary = execSync("ls /usr/lib/*/webkit2gtk-*/MiniBrowser", { encoding: "utf8" }).trim().split("\n").at(-1);
  const options = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const session = `/session/${(await call("/session", { capabilities: { alwaysMatch: options } })).sessionId}`;
  return {
    goto: (url) => call(`${session}/url`, { url }),
    act: (actions) => call(`${session}/actions`, { actions }),
    run: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async close() {
      await call(session, undefined, "DELETE");
      driver.kill();
      display.kill();
    },
  };
}
