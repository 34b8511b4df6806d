/** `data-session-storage-id`: what the visitor has entered outlives a reload. */
import { build, write } from "./data.js";
import { makePart } from "./dom.js";
import { anchorOf } from "./error-parts.js";
import type { Form } from "./form.js";
import { type Data, getAt, isObject, putAt } from "./paths.js";
import type { Control, Extension, Field, List, Row } from "./types.js";

const VERSION = 1;

interface Draft {
  version: number;
  /** A blank field is `null`, so that it can be told from one that the page did not have. */
  data: Data;
  /** By array, where each row stood when the page had loaded. The hidden id of a saved row stays with its values. */
  rows: Record<string, unknown[]>;
  /** By field, the names of its files. */
  files: Record<string, unknown>;
}

/** A password may be on show in a text input at the moment. */
const secrets = new WeakSet<Field>();

function isKept(field: Field): boolean {
  const { type, autocomplete, files } = field.element as Control;
  const isSecret = type === "password" || /password|one-time-code|cc-(number|csc)/.test(autocomplete);
  if (isSecret || field.element.closest(".password-input-js")) secrets.add(field);
  return !secrets.has(field) && !files && (type !== "hidden" || !!field.host) && !field.row?.pending && !field.disabled;
}

export default function draft(form: Form): Extension {
  const notes = new Map<Field, [note: HTMLElement, names: string]>();
  let isReady = false;

  /** Storage may be blocked or full, and a draft damaged. The form works without one. */
  function withStorage(use: (storage: Storage, key: string) => void): void {
    try {
      if (form.options.sessionStorageId) use(sessionStorage, form.options.sessionStorageId);
    } catch {}
  }

  const lists = (): List[] => form.lists.filter((list: List) => !list.isMirror && !list.row?.pending);

  function current(): Draft {
    const fields = [...form.fields.values()];
    const frame = lists().map(({ keys, rows }: List) => ({ keys, value: rows.map(() => null) }));
    const values = fields.filter(isKept).map(({ keys, entry }: Field) => ({ keys, value: entry.value ?? null }));
    const uploads = fields.filter(({ element }: Field) => (element as Control).files);
    return {
      version: VERSION,
      data: build([...form.unplaced, ...frame, ...values]),
      rows: Object.fromEntries(
        lists().map(({ path, rows }: List) => [path, rows.map((row: Row) => row.origin ?? null)]),
      ),
      files: Object.fromEntries(
        uploads.map((field: Field) => [field.path, field.entry.value ?? notes.get(field)?.[1]]),
      ),
    };
  }

  function restore({ version, data, rows, files }: Draft): void {
    if (version !== VERSION || !isObject(data) || Array.isArray(data)) return;
    for (const field of form.fields.values()) {
      if (!isKept(field) && getAt(data, field.keys) !== undefined) putAt(data, field.keys, undefined);
    }
    write(form, data, "", { gentle: true, origins: isObject(rows) ? rows : {} });
    for (const [path, names] of Object.entries(files ?? {})) {
      const field = form.fields.get(path);
      if (field && names) notes.set(field, [makePart("span", "file-note"), [names].flat().join(", ")]);
    }
  }

  return {
    started(): void {
      for (const list of lists()) for (const [index, row] of list.rows.entries()) row.origin = index;
      form.fields.forEach(isKept);
      withStorage((storage, key) => restore(JSON.parse(storage.getItem(key) ?? "{}")));
      isReady = true;
    },
    update(rescanned: boolean): void {
      for (const [field, [note, names]] of notes) {
        if (field.entry.value !== undefined) {
          note.remove();
          notes.delete(field);
        } else if (rescanned) {
          note.replaceChildren(form.renderMessage("form.filesLost", { names }));
          if (note.previousSibling !== anchorOf(field)) anchorOf(field).after(note);
        }
      }
    },
    changed(): void {
      withStorage((storage, key) => {
        // If the new draft does not fit, an older one must not come back in its place.
        storage.removeItem(key);
        if (isReady) storage.setItem(key, JSON.stringify(current()));
      });
    },
    reset(): void {
      for (const [note] of notes.values()) note.remove();
      notes.clear();
    },
    finished: () => withStorage((storage, key) => storage.removeItem(key)),
  };
}
