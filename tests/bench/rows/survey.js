import { judge, surveyCase } from '../families/survey.js';
import { percent, target } from '../tables.js';

export const title = 'The method `auto` on random problems';

/** No constant was chosen on these seeds. */
const SEEDS = Array.from({ length: 300 }, (_, k) => 11001 + k);

/** In turns of phase. */
const BANDS = [
  ['Under ¼ turn', 0, 0.25],
  ['¼ to ½', 0.25, 0.5],
  ['½ to 1', 0.5, 1],
  ['1 to 1½', 1, 1.5],
  ['1½ to 2', 1.5, 2],
  ['Over 2', 2, Infinity],
];

const silentlyWrong = (cases) => cases.filter(({ isRight, isWarned }) => !isRight && !isWarned);
const needlesslyWarned = (cases) => cases.filter(({ isRight, isWarned }) => isRight && isWarned);
const right = (cases) => cases.filter(({ isRight }) => isRight);

const row = (name, cases) => ({
  'Phase shift': name,
  Cases: cases.length,
  Right: percent(right(cases).length / cases.length),
  'Right, but warned': needlesslyWarned(cases).length,
  'Wrong, and not warned': silentlyWrong(cases).length,
});

export async function run() {
  const cases = [];
  for (const seed of SEEDS) {
    const problem = await surveyCase(seed);
    const { isRight, isWarned } = await judge(problem);
    const isMisplaced = problem.fault === 'region';
    cases.push({ isRight, isWarned, isMisplaced, turns: problem.phase / (2 * Math.PI) });
    if (isRight === isWarned) console.error(`Seed ${seed} is ${isRight ? 'warned of' : 'wrong'}.`);
  }
  const placed = cases.filter(({ isMisplaced }) => !isMisplaced);
  const silent = silentlyWrong(cases).length / cases.length;
  const alarms = needlesslyWarned(cases).length / right(cases).length;
  const tenths = (share) => `${(100 * share).toFixed(1)}%`;
  return {
    rows: [
      ...BANDS.map(([name, from, to]) =>
        row(
          name,
          placed.filter(({ turns }) => turns >= from && turns < to),
        ),
      ),
      row(
        'Any, with a misplaced region',
        cases.filter(({ isMisplaced }) => isMisplaced),
      ),
      row('All', cases),
    ],
    targets: [
      target('Cases that are wrong with no warning', tenths(silent), '≤ 1%', silent <= 0.01),
      target('Right pictures that draw a warning', tenths(alarms), '≤ 5%', alarms <= 0.05),
    ],
  };
}
