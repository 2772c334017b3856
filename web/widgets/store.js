/**
 * A value that changes as a whole and tells those who watch it.
 * @template {object} Value
 * @param {Value} value
 */
export function createStore(value) {
  /** @type {Set<() => void>} */
  const watchers = new Set();
  return {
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
  };
}

/**
 * A value for a control that is no part of the laboratory's state.
 * @template Value
 * @param {Value} initial
 * @returns {import('./controls.js').Binding<Value> & { get: () => Value }}
 */
export function localBinding(initial) {
  const store = createStore({ value: initial });
  return {
    get: () => store.get().value,
    set: (value) => store.set({ value }),
    watch: (show) => store.watch(['value'], ({ value }) => show(value)),
  };
}

/** @param {unknown} a @param {unknown} b Values that JSON can hold. */
export const isSame = (a, b) => a === b || JSON.stringify(a) === JSON.stringify(b);
