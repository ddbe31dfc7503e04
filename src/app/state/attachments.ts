// Values too large for a link or for localStorage, kept in IndexedDB. An id names its contents.
import { readStored, storageError, storedKeys } from "./saved-storage.ts";

/** A closed tab or a bookmark may still want an attachment, so the latest few stay for a while. */
const MAX_SPARE = 8;
const MAX_SPARE_AGE_MS = 7 * 24 * 60 * 60 * 1000;

/** The time of last use has a key of its own, so that clearing reads no large value. */
const valueKey = (id: string) => `value/${id}`;
const USED_PREFIX = "used/";
const lockName = (id: string) => `clutterscope.attachment.${id}`;

/** Only a secure page has locks. */
const locks = () => (navigator as Partial<Navigator>).locks;

type Keyval = typeof import("idb-keyval");
type Store = ReturnType<Keyval["createStore"]>;

let store: Store | undefined;

async function withDatabase<Result>(act: (keyval: Keyval, store: Store) => Promise<Result>) {
  const keyval = await import("idb-keyval");
  try {
    return await act(keyval, (store ??= keyval.createStore("clutterscope", "attachments")));
  } catch (error) {
    // The connection may be what failed, so the next try opens another.
    store = undefined;
    throw storageError(error);
  }
}

const heldHere = new Set<{ id: string }>();

/** Keeps every tab from clearing an attachment, until the release is called or the page closes. */
export function holdAttachment(id: string): () => void {
  const hold = { id };
  heldHere.add(hold);
  let unlock: () => void;
  const released = new Promise<void>((resolve) => (unlock = resolve));
  locks()
    ?.request(lockName(id), { mode: "shared" }, () => released)
    .catch(() => undefined);
  return () => {
    heldHere.delete(hold);
    unlock();
  };
}

/** Entries are searched as text, so that one which this version cannot read keeps what it names. */
async function findNeeded(ids: readonly string[]): Promise<Set<string>> {
  const { held = [] } = (await locks()?.query()) ?? {};
  const texts = storedKeys().map((key) => readStored(key) ?? "");
  const isNeeded = (id: string) =>
    [...heldHere].some((hold) => hold.id === id) ||
    held.some(({ name }) => name === lockName(id)) ||
    texts.some((text) => text.includes(JSON.stringify(id)));
  return new Set(ids.filter(isNeeded));
}

/** Clears what no stored entry and no open tab refers to, but for the latest few. It never throws. */
export async function clearUnusedAttachments(maxSpare = MAX_SPARE): Promise<void> {
  await withDatabase(async ({ keys, getMany, delMany }, store) => {
    const usedKeys = (await keys<string>(store)).filter((key) => key.startsWith(USED_PREFIX));
    const times = await getMany<number | undefined>(usedKeys, store);
    const all = usedKeys.map((key, index) => ({
      id: key.slice(USED_PREFIX.length),
      age: Date.now() - (times[index] ?? 0),
    }));
    const needed = await findNeeded(all.map(({ id }) => id));
    const unused = all
      .filter(({ id }) => !needed.has(id))
      .sort((a, b) => a.age - b.age)
      .filter(({ age }, rank) => rank >= maxSpare || age > MAX_SPARE_AGE_MS)
      .flatMap(({ id }) => [valueKey(id), USED_PREFIX + id]);
    await delMany(unused, store);
  }).catch(() => undefined);
}

/** Resolves once the value is stored. Throws if storage is blocked, or full of what is needed. */
export async function writeAttachment(id: string, value: unknown): Promise<void> {
  const write = () =>
    withDatabase(({ setMany }, store) => {
      const used: [string, unknown] = [USED_PREFIX + id, Date.now()];
      return setMany([[valueKey(id), value], used], store);
    });
  await write().catch(() => clearUnusedAttachments(0).then(write));
  void clearUnusedAttachments();
}

/** Undefined if there is none. Throws if storage is blocked. */
export function readAttachment(id: string): Promise<unknown> {
  return withDatabase(async ({ get, set }, store) => {
    const value = await get<unknown>(valueKey(id), store);
    // Full storage can still be read.
    if (value !== undefined) await set(USED_PREFIX + id, Date.now(), store).catch(() => undefined);
    return value;
  });
}
