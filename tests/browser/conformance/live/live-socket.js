/** A stand-in for a LiveView server: it speaks the channel protocol for one view, whose HTML is one dynamic part. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { WebSocketServer } from "ws";

const { version } = JSON.parse(
  readFileSync(new URL("../../../../node_modules/phoenix_live_view/package.json", import.meta.url)),
);

/** `render` gives the view's HTML, and `onChange` gets the parameters and the target of each `phx-change`. */
export async function startLiveSocket({ render, onChange }) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  await once(server, "listening");
  let sent;
  let push;

  /** LiveView sends only what has changed. */
  function diff() {
    const before = sent;
    sent = render();
    return sent === before ? {} : { 0: sent };
  }

  function answer(event, payload) {
    if (event === "phx_join") return { rendered: { ...diff(), s: ["", ""] }, liveview_version: version };
    if (event !== "event") return {};
    onChange(new URLSearchParams(payload.value), payload.meta._target);
    return { diff: diff() };
  }

  server.on("connection", (socket) => {
    const send = (...message) => socket.send(JSON.stringify(message));
    socket.on("message", (data) => {
      const [joinRef, ref, topic, event, payload] = JSON.parse(data);
      if (event === "phx_join") push = () => send(joinRef, null, topic, "diff", diff());
      send(joinRef, ref, topic, "phx_reply", { status: "ok", response: answer(event, payload) });
    });
  });

  return {
    url: `ws://127.0.0.1:${server.address().port}/live`,
    /** Sends a render that the client did not ask for. */
    push: () => push(),
    close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
    },
  };
}
