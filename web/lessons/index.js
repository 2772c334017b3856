export function openLessons() {
  throw new Error('The lessons are not on the page yet.');
}

export const mount = openLessons;
