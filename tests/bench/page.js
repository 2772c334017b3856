// How the page keeps up with a drag in Chromium. Run `npm run build`, then this file with Node.
// An argument keeps the cases whose names match it. Each figure is the median of its rounds.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, listen, onScreen, press, settled } from '../browser/helpers.js';

const ROUNDS = 5;
const DRAG_MILLISECONDS = 4000;
const FRAME_MILLISECONDS = 1000 / 60;

/** For each case, its link, the point where the drag starts, and the tool if it is not the pointer. */
const CASES = {
  'three discs, Born, no waves': ['preset=three-discs&showWaves=false', [0.45, 0.1]],
  'three discs, Born': ['preset=three-discs', [0.45, 0.1]],
  'fish, as the page opens': ['preset=fish&model=full&method=auto', [0, -0.16]],
  'three discs, full': ['preset=three-discs&model=full', [0.45, 0.1]],
  'three bumps, full': ['preset=three-bumps&model=full', [0.45, 0.1]],
  'ship, full, κ = 60': ['preset=ship&model=full&kappa=60', [0, -0.35]],
  'three discs, full, painting': ['preset=three-discs&model=full', [0.5, 0.5], 'Brush'],
  'three discs, full, view "Waves"': ['preset=three-discs&model=full&view=waves', [0.45, 0.1]],
  'three discs, full, view "Data"': ['preset=three-discs&model=full&view=data', [0.45, 0.1]],
};

/** Moves the mouse in circles at the pace of a screen, whether or not the page keeps up. */
async function dragInCircles(page, point) {
  const [x, y] = await onScreen(page, point);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const start = performance.now();
  const moves = [];
  for (let time = 0; time < DRAG_MILLISECONDS; time = performance.now() - start) {
    moves.push(page.mouse.move(x + 12 * Math.sin(time / 200), y - 12 + 12 * Math.cos(time / 200)));
    await sleep(FRAME_MILLISECONDS);
  }
  await Promise.all(moves);
  const pictures = await page.evaluate(() => globalThis.pictures);
  const seconds = (performance.now() - start) / 1000;
  await page.mouse.up();
  return pictures / seconds;
}

/** The longest task of the page's main thread, by the clock and in processor time. */
function longestTask({ traceEvents }) {
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) =>
      name === 'RunTask' && threads.some((main) => main.pid === pid && main.tid === tid),
  );
  const longest = (key) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
  return { 'longest task (ms)': longest('dur'), 'on the processor (ms)': longest('tdur') };
}

async function measure(browser, address, point, tool) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  await page.goto(address);
  await settled(page);
  if (tool) {
    await press(page, 'Edit');
    await page.getByRole('radio', { name: tool }).check();
  }
  await page.locator('[data-figure="relative-error"]').evaluate((error) => {
    globalThis.pictures = 0;
    new globalThis.MutationObserver(() => globalThis.pictures++).observe(error, {
      attributes: true,
    });
  });
  const rate = await dragInCircles(page, point);
  await settled(page);
  // Tracing slows the page, so it gets a drag of its own.
  await page.keyboard.press('Control+z');
  await settled(page);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await dragInCircles(page, point);
  await settled(page);
  const trace = JSON.parse(await browser.stopTracing());
  await page.close();
  return { 'pictures a second': Number(rate.toFixed(1)), ...longestTask(trace) };
}

const [server, browser] = await Promise.all([listen(), launchChromium()]);
try {
  const cases = Object.entries(CASES).filter(([name]) => name.match(process.argv[2] ?? ''));
  const runs = cases.map(() => []);
  // The cases take turns, so that a busy moment of the machine does not fall on one alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, [, [link, point, tool]]] of cases.entries()) {
      runs[k].push(await measure(browser, `${server.url}#${link}&v=1`, point, tool));
    }
  }
  const medianOf = (all) =>
    Object.fromEntries(
      Object.keys(all[0]).map((key) => [
        key,
        all.map((run) => run[key]).sort((a, b) => a - b)[(ROUNDS - 1) / 2],
      ]),
    );
  const rows = Object.fromEntries(cases.map(([name], k) => [name, medianOf(runs[k])]));
  console.table(rows);
} finally {
  await browser.close();
  server.close();
}
