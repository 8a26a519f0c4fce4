// Web Storage may be blocked or full. Nothing that is kept only here is worth failing for.

function guarded(area: () => Storage) {
  const tried = <T>(access: (storage: Storage) => T): T | undefined => {
    try {
      return access(area());
    } catch {
      return undefined;
    }
  };
  return {
    get: (key: string) => tried((storage) => storage.getItem(key)) ?? undefined,
    set: (key: string, value: string) => tried((storage) => storage.setItem(key, value)),
    remove: (key: string) => tried((storage) => storage.removeItem(key)),
    keys: () => tried((storage) => Object.keys(storage)) ?? [],
  };
}

export const local = guarded(() => localStorage);
export const perTab = guarded(() => sessionStorage);
