/** @param {File} file */
export function openMystery(file) {
  throw new Error(`${file.name} is an assignment, which the page cannot open yet.`);
}

export function mount() {}
