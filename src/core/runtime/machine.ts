/** Runs a Zag machine through `VanillaMachine`, with props that are resolved once for each change. */
import {
  getStateDefinition,
  INIT_STATE,
  type Machine,
  type MachineSchema,
  type Params,
  type Scope,
} from "@zag-js/core";
import { compact } from "@zag-js/utils";
import { VanillaMachine } from "@zag-js/vanilla";
import type { Values } from "./options.js";

export interface Runner {
  readonly machine: VanillaMachine<MachineSchema>;
  setProps(props: Values): void;
  restartEffects(): void;
  stop(): void;
}

export interface Transition {
  target?: string;
  actions?: string[];
}

/** An event that was sent to a machine. */
export interface Sent {
  type: string;
  src?: string;
}

/** As the prop `choose`, it picks the transition for an event. `first` gives the one that the machine would take. */
export type Choose = (transitions: Transition[], event: Sent, first: First) => Transition | undefined;
export type First = (transitions?: Transition | Transition[]) => Transition | undefined;

/** The private members that are used here. The adapter's version is pinned, and tests cover each use. */
interface Internals {
  effects: Map<string, (() => void) | undefined>;
  effect(names: unknown): (() => void) | undefined;
  choose: First;
  notify(): void;
}

/** Tells an effect that ends only to start again from one that ends for good. */
export const restarts = { isUnderWay: false };

export function createRunner(source: object, first: Values, getById: (id: string) => Element | undefined): Runner {
  const definition = source as Machine<MachineSchema>;
  let props = first;
  let resolved: object | undefined;
  const resolve = ({ scope }: { scope: Scope }): object => {
    resolved ??= definition.props?.({ props: compact(props), scope } as never) ?? props;
    return resolved;
  };
  const scoped = [first];
  // The adapter copies what this returns on every read of a prop, but needs it only once, for its scope.
  const machine = new VanillaMachine({ ...definition, props: resolve as never }, () => scoped.pop() as never);
  const internals = machine as unknown as Internals;
  const { scope } = machine;
  const fromDocument = scope.getById;
  scope.getById = ((id: string) => getById(id) ?? fromDocument(id)) as Scope["getById"];
  const { choose } = internals;
  internals.choose = (transitions: Transition | Transition[] = []): Transition | undefined =>
    props.choose
      ? (props.choose as Choose)([transitions].flat(), machine.service.event as Sent, choose)
      : choose(transitions);

  return {
    machine,
    setProps(next: Values): void {
      props = next;
      resolved = undefined;
      scope.ids = next.ids as Scope["ids"];
      internals.notify();
    },
    stop(): void {
      machine.stop();
      // An event that is already queued would still be handled, and start effects that nothing ends.
      internals.choose = (): undefined => undefined;
    },
    restartEffects(): void {
      for (const [path, cleanup] of [...internals.effects]) {
        restarts.isUnderWay = true;
        cleanup?.();
        restarts.isUnderWay = false;
        const owner = path === INIT_STATE ? definition : getStateDefinition(definition, path as never);
        internals.effects.set(path, internals.effect(owner?.effects));
      }
    },
  };
}

/** What the actions and effects of a machine are called with. */
export type ParamsOf<M> = M extends Machine<infer S extends MachineSchema> ? Params<S> : never;

type Implementation<S extends MachineSchema> = (params: Params<S>) => unknown;

/** A copy of a machine with some of its actions and effects replaced. `null` turns one off. */
export function amend<S extends MachineSchema>(
  machine: Machine<S>,
  changes: Record<string, Implementation<S> | null>,
): Machine<S> {
  const actions: Values = { ...machine.implementations?.actions };
  const effects: Values = { ...machine.implementations?.effects };
  for (const [name, replacement] of Object.entries(changes)) {
    const table = name in effects ? effects : actions;
    if (!table[name]) throw new Error(`the machine has no ${name}`);
    table[name] = replacement ?? ((): void => undefined);
  }
  return { ...machine, implementations: { ...machine.implementations, actions, effects } } as Machine<S>;
}
