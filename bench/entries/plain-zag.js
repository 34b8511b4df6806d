import { normalizeProps, spreadProps, VanillaMachine } from "@zag-js/vanilla";

/** Gives each host a `VanillaMachine`, and spreads the props of every part on every change. */
export function startAll(selector, { machine, connect }, propsOf, render) {
  document.querySelectorAll(selector).forEach((host, index) => {
    const running = new VanillaMachine(machine, { id: `host-${index}`, ...propsOf(host) });
    const update = () => {
      const spread = (name, getProps) => {
        for (const part of host.querySelectorAll(`[data-part=${name}]`)) spreadProps(part, getProps(part));
      };
      render(connect(running.service, normalizeProps), spread, host);
    };
    update();
    running.subscribe(update);
    running.start();
  });
}
