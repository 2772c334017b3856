// The files that are read as one measurement. More can be picked, or dropped on the dialog.
import { filePicker, select } from '../../widgets/controls.js';
import { fill, h } from '../../widgets/dom.js';
import { iconButton } from '../../widgets/icons.js';
import { attempt } from '../../widgets/messages.js';
import { load } from './examination.js';

/** @import { LoadedFile } from './examination.js' */

/** @param {import('../../widgets/controls.js').Binding<LoadedFile[]> & { get: () => LoadedFile[] }} files */
export function createFileList(files) {
  /** A file takes the place of one with its name. @param {File[]} chosen */
  async function add(...chosen) {
    const all = [...files.get(), ...(await Promise.all(chosen.map(load)))];
    files.set([...new Map(all.map((file) => [file.name, file])).values()]);
  }

  /** @param {string} name */
  const without = (name) => files.get().filter((file) => file.name !== name);
  const main = select(
    'File with the data',
    {
      watch: (show) => files.watch(([{ name }]) => show(name)),
      set: (/** @type {string} */ name) =>
        files.set([...files.get().filter((file) => file.name === name), ...without(name)]),
    },
    () => files.get().map(({ name }) => /** @type {const} */ ([name, name])),
  );
  /** @param {LoadedFile} file */
  const companion = ({ name }) =>
    h(
      'p',
      {},
      `with ${name}`,
      iconButton('close', `Remove ${name}`, () => files.set(without(name))),
    );
  const companions = h('div');
  files.watch(([, ...others]) => {
    main.hidden = others.length === 0;
    fill(companions, others.map(companion));
  });
  const picker = h(
    'label',
    { class: 'button', title: 'An imaginary part, an incident field, or positions' },
    'Add a file',
    filePicker(add, { multiple: true }),
  );
  return {
    element: h('div', { class: 'file-list' }, main, companions),
    picker,

    /** @param {DragEvent} event */
    takeDrop(event) {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      attempt(add(...event.dataTransfer.files));
    },
  };
}
