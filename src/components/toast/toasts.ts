/** Runs a machine for each toast of the store, and draws it. */
import * as zag from "@zag-js/toast";
import { createNormalizer } from "@zag-js/types";
import type { Hooks, PartProps } from "../../core/declaration.js";
import { translate } from "../../core/messages/translate.js";
import { element as create, generated } from "../../core/runtime/generate.js";
import { createRunner, type Runner } from "../../core/runtime/machine.js";
import { takeEscape } from "../../core/runtime/takes-escape.js";
import type { Toaster, ToasterHost, ToasterPart } from "./types.js";

interface Toast {
  element: HTMLElement;
  options: zag.Options;
  runner?: Runner;
  api?: zag.Api;
}

const normalize = createNormalizer((props: object) => props);

function draw(): HTMLElement {
  const part = (tag: "div" | "button", name: string, ...children: Array<Node | string>): HTMLElement =>
    create(tag, { "data-part": name }, ...children);
  return generated(
    part(
      "div",
      "root",
      part("div", "ghost-before"),
      part("div", "content", part("div", "title"), part("div", "description")),
      part("button", "action-trigger"),
      generated(part("button", "close-trigger", "×")),
      part("div", "progressbar"),
      part("div", "ghost-after"),
    ),
  );
}

const text = (children: unknown): PartProps => ({ children: children ?? "", hidden: !children });

function propsOf(name: string, api: zag.Api, { options, runner }: Toast): object | undefined {
  const duration = runner?.machine.service.prop("duration" as never) as unknown as number;
  switch (name) {
    case "root": {
      const props: PartProps = { ...api.getRootProps() };
      takeEscape(props);
      return props;
    }
    case "ghost-before":
      return api.getGhostBeforeProps();
    case "ghost-after":
      return api.getGhostAfterProps();
    case "title":
      return { ...api.getTitleProps(), ...text(api.title) };
    case "description":
      return { ...api.getDescriptionProps(), ...text(api.description) };
    case "action-trigger":
      return { ...api.getActionTriggerProps(), ...text(options.action?.label) };
    case "close-trigger":
      return { ...api.getCloseTriggerProps(), hidden: !api.closable };
    case "progressbar":
      return {
        hidden: api.type === "loading" || !Number.isFinite(duration),
        // Zag's own variable counts down at each pause, which would make an animation jump.
        style: { "--duration": `${duration}ms` },
      };
  }
}

export function toasts(host: ToasterHost): Hooks<Toaster> {
  const shown = new Map<string, Toast>();
  let drawn: zag.Options[] = [];
  const byElement = new WeakMap<Element, Toast>();

  function machineProps({ options }: Toast, index: number): Record<string, unknown> {
    const { id, meta, action, onStatusChange } = options;
    const { service } = host;
    const onClick = (): void => {
      action?.onClick?.();
      host.emit("action", { id, meta });
    };
    return {
      ...options,
      index,
      dir: host.options.dir,
      parent: service,
      getRootNode: service.scope.getRootNode,
      translations: { closeTriggerLabel: translate(host, "toast.dismiss"), ...host.options.translations },
      action: action && { ...action, onClick },
      onStatusChange: (details: zag.StatusChangeDetails): void =>
        queueMicrotask(() => {
          onStatusChange?.(details);
          host.emit("status-change", { ...details, id });
        }),
    };
  }

  function run(toast: Toast, index: number): void {
    const props = machineProps(toast, index);
    toast.runner?.setProps(props);
    if (toast.runner) return;
    toast.runner = createRunner(zag.machine, props, (id: string) => host.service.scope.getById(id) ?? undefined);
    toast.runner.machine.subscribe(() => host.render());
    toast.runner.machine.start();
  }

  return {
    prepare(): void {
      const group = host.ensure("group", { tag: "div" }) as HTMLElement;
      drawn = host.running ? host.api.getToasts() : [];
      for (const [id, { runner, element }] of shown) {
        if (drawn.some((options: zag.Options) => options.id === id)) continue;
        runner?.stop();
        element.remove();
        shown.delete(id);
      }
      for (const options of [...drawn].reverse()) {
        const toast = shown.get(options.id as string) ?? { element: draw(), options };
        // A morph may have taken the element, or turned it into another.
        if (toast.runner && !group.contains(toast.element)) toast.element = draw();
        if (!group.contains(toast.element)) group.prepend(toast.element);
        shown.set(options.id as string, Object.assign(toast, { options }));
        byElement.set(toast.element, toast);
      }
      for (const [index, { id }] of drawn.entries()) run(shown.get(id as string) as Toast, index);
    },
    part({ name, element, parent }: ToasterPart, props: PartProps): void {
      const toast = byElement.get(parent?.element ?? element);
      if (!toast?.runner) return;
      if (name === "root" || !toast.api)
        toast.api = zag.connect(toast.runner.machine.service as never, normalize as never);
      Object.assign(props, propsOf(name, toast.api, toast));
    },
    rendered(): void {
      const current = host.api.getToasts();
      if (current !== drawn && current.length + drawn.length) host.refresh();
    },
    stop(): undefined {
      for (const { runner, element } of shown.values()) {
        runner?.stop();
        element.remove();
      }
    },
  };
}
