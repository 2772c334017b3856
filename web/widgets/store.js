/**
 * A value that changes as a whole and tells those who watch it.
 * @template {object} Value
 * @param {Value} value
 */
export function createStore(value) {
  /** @type {Set<() => void>} */
  const watchers = new Set();
  const store = {
    /** @returns {Readonly<Value>} */
    get: () => value,

    /** @param {Partial<Value>} changes */
    set(changes) {
      value = { ...value, ...changes };
      for (const watcher of watchers) watcher();
    },

    /**
     * Calls `listener` now, and whenever one of `keys` has a new value.
     * @param {readonly (keyof Value)[]} keys
     * @param {(value: Readonly<Value>) => unknown} listener
     * @param {AbortSignal} [signal] Ends the watch.
     */
    watch(keys, listener, signal) {
      if (signal?.aborted) return;
      let seen = value;
      const watcher = () => {
        const hasChanged = keys.some((key) => seen[key] !== value[key]);
        seen = value;
        if (hasChanged) listener(value);
      };
      watchers.add(watcher);
      signal?.addEventListener('abort', () => watchers.delete(watcher));
      listener(value);
    },

    /**
     * Ties a control to one part of the value.
     * @template {keyof Value} Key
     * @param {Key} key
     * @returns {import('./controls.js').Binding<Value[Key]> & { get: () => Value[Key] }}
     */
    bind: (key) => ({
      get: () => value[key],
      set: (part) => store.set(/** @type {any} */ ({ [key]: part })),
      watch: (show) => store.watch([key], () => show(value[key])),
    }),
  };
  return store;
}

/** A value for a control alone. @template Value @param {Value} value */
export const localBinding = (value) => createStore({ value }).bind('value');

/** @param {unknown} a @param {unknown} b Values that JSON can hold. */
export const isSame = (a, b) => a === b || JSON.stringify(a) === JSON.stringify(b);
