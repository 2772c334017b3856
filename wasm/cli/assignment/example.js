// `bornscope assignment example`: a spec, a class list and a place for submissions.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { onFile, writeNewFiles } from '../io.js';

const SPEC = `{
  "version": 1,
  "title": "Mystery scatterer",
  "instructions": "The automatic method knows only the data. You also know that three shapes are hidden, each of one material. Use that to beat it, and explain in half a page how you did.",
  "kappa": [5, 10, 20],
  "model": "full",
  "noise": "10%",
  "shapes": 3,
  "types": ["disc", "ellipse", "polygon"],
  "contrast": 0.15,
  "baseline": "auto"
}
`;

const CLASS_LIST = `id,name,email
s001,Student One,one@example.edu
s002,Student Two,two@example.edu
s003,Student Three,three@example.edu
`;

/** @param {string} folder */
export function example(folder) {
  writeNewFiles([
    [path.join(folder, 'spec.json'), SPEC],
    [path.join(folder, 'students.csv'), CLASS_LIST],
  ]);
  const submissions = path.join(folder, 'submissions');
  onFile('write', submissions, () => mkdirSync(submissions, { recursive: true }));
}
