import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";

/** Each test takes an order of its own. */
const SEED_ORDERS = 50;

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs `examples/<name>/start`, and waits until the app answers. */
export async function startApp(name) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(join(import.meta.dirname, "../../../examples", name, "start"), {
    env: { ...process.env, PORT: port, SEED_ORDERS },
    stdio: ["ignore", "pipe", "pipe"],
    // A process group of its own, so that the server stops with its script.
    detached: true,
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const kill = () => isRunning() && process.kill(-child.pid);
  process.once("exit", kill);

  const answers = () => fetch(`${url}/login`).then(Boolean, () => false);
  await expect.poll(async () => !isRunning() || (await answers()), { timeout: 90_000, intervals: [100] }).toBe(true);
  if (!isRunning()) throw new Error(`examples/${name}/start failed:\n${log}`);

  let lastOrder = 0;
  return {
    url,
    takeOrder: () => ++lastOrder,
    takeLog() {
      const text = log;
      log = "";
      return text;
    },
    async stop() {
      kill();
      await exited;
    },
  };
}
