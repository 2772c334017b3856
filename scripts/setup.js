// Installs what is missing: npm packages, and system packages on Debian and Ubuntu.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { REQUIREMENTS } from './requirements.js';
import { ToolchainError, root, run, which } from './shell.js';

/** @param {import('./requirements.js').Requirement[]} missing */
const describe = (missing) =>
  [
    'Bornscope needs the following, which this system lacks:',
    ...missing.map(({ name, source }) => `  ${name}: ${source}`),
    `On Debian or Ubuntu, as root: apt-get install ${missing.flatMap((m) => m.packages).join(' ')}`,
  ].join('\n');

/** @param {(keyof typeof REQUIREMENTS)[]} jobs */
async function installSystemPackages(jobs) {
  const wanted = [...new Set(jobs.flatMap((job) => REQUIREMENTS[job]))];
  const missing = wanted.filter(({ isPresent }) => !isPresent());
  if (missing.length === 0) return;

  const isRoot = process.getuid?.() === 0;
  if (!which('apt-get') || !(isRoot || which('sudo'))) throw new ToolchainError(describe(missing));
  const packages = [...new Set(missing.flatMap((requirement) => requirement.packages))];
  console.error(`Installing with apt-get${isRoot ? '' : ' through sudo'}: ${packages.join(' ')}`);
  /** @param {string[]} args */
  const apt = (args) => {
    const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q', ...args];
    const [program, ...rest] = isRoot ? command : ['sudo', ...command];
    return run(program, rest, { aside: true });
  };
  // One unreachable source fails the update, while the packages may be there all the same.
  await apt(['update']).catch((error) => console.error(error.message));
  await apt(['install', '-y', '--no-install-recommends', ...packages]).catch((error) =>
    console.error(error.message),
  );
  const stillMissing = missing.filter(({ isPresent }) => !isPresent());
  if (stillMissing.length > 0) throw new ToolchainError(describe(stillMissing));
}

async function installNpmPackages() {
  const lock = readFileSync(path.join(root, 'package-lock.json'));
  const digest = createHash('sha256').update(lock).digest('hex');
  const stamp = path.join(root, 'node_modules', '.bornscope-lock');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error('Installing the npm packages');
  await run('npm', ['install', '--include=dev', '--ignore-scripts', '--no-save', '--no-audit'], {
    aside: true,
    // Inside `npm pack` or a global install, npm hands its own mode down to this one.
    env: { npm_config_dry_run: 'false', npm_config_global: 'false' },
  });
  writeFileSync(stamp, digest);
}

/** @param {(keyof typeof REQUIREMENTS)[]} jobs */
export async function setUp(...jobs) {
  if (process.platform === 'win32') {
    throw new ToolchainError(
      'Building Bornscope takes Unix tools. On Windows, run "wsl --install", and then clone ' +
        'and build inside WSL.',
    );
  }
  await installSystemPackages(jobs);
  await installNpmPackages();
}
