// The models kept in this browser. Each is stored as the text of its file, so that it is read, and
// migrated, like any other. These keys and records are a stored format: add to them, never change them.
import { createStore, delMany, getMany, promisifyRequest } from "idb-keyval";

export interface ShelfEntry {
  readonly id: string;
  readonly title: string;
  readonly savedAt: number;
  readonly summary: string;
  /** Names this version, so that a tab can tell when another has written since it last did. */
  readonly revision: string;
  /** An example or a blank sheet that nobody has changed. It is dropped when another is opened. */
  readonly untouched: boolean;
}

export interface Deposit {
  readonly entry: ShelfEntry;
  readonly text: string;
  /** The revisions that this one may replace. */
  readonly follows: readonly string[];
}

const shelf = createStore("gusset", "models");
const entryKey = (id: string) => `entry:${id}`;
const textKey = (id: string) => `text:${id}`;

export const newToken = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");

/** Checks and writes in one transaction. Resolves to false, writing nothing, if it would undo another tab's work. */
export async function deposit({ entry, text, follows }: Deposit): Promise<boolean> {
  return shelf("readwrite", async (store) => {
    const stored = await promisifyRequest<ShelfEntry | undefined>(store.get(entryKey(entry.id)));
    if (
      stored &&
      !stored.untouched &&
      stored.revision !== entry.revision &&
      !follows.includes(stored.revision)
    )
      return false;
    store.put(text, textKey(entry.id));
    store.put(entry, entryKey(entry.id));
    await promisifyRequest(store.transaction);
    return true;
  });
}

export async function withdraw(
  id: string,
): Promise<{ entry: ShelfEntry; text: string } | undefined> {
  const [entry, text] = await getMany<ShelfEntry | string | undefined>(
    [entryKey(id), textKey(id)],
    shelf,
  );
  return typeof entry === "object" && typeof text === "string" ? { entry, text } : undefined;
}

/** The latest first. */
export async function listShelf(): Promise<ShelfEntry[]> {
  const entries = await shelf("readonly", (store) =>
    promisifyRequest<ShelfEntry[]>(
      store.getAll(IDBKeyRange.bound(entryKey(""), entryKey("\uffff"))),
    ),
  );
  return entries.sort((a, b) => b.savedAt - a.savedAt);
}

export const discard = async (id: string): Promise<void> =>
  delMany([entryKey(id), textKey(id)], shelf);

export async function discardIfUntouched(id: string): Promise<void> {
  await shelf("readwrite", async (store) => {
    const stored = await promisifyRequest<ShelfEntry | undefined>(store.get(entryKey(id)));
    if (stored?.untouched) for (const key of [entryKey(id), textKey(id)]) store.delete(key);
  });
}
