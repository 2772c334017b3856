// What each job needs from the system, and how to tell whether it is there.
import { existsSync, readFileSync } from 'node:fs';
import { which } from './shell.js';

/**
 * @typedef {object} Requirement
 * @property {string} name
 * @property {string[]} packages The packages of Debian and Ubuntu that provide it.
 * @property {string} source Where other systems get it.
 * @property {() => unknown} isPresent
 */

const INCLUDE_FOLDERS = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];

/** @param {string} file */
const hasHeader = (file) => INCLUDE_FOLDERS.some((folder) => existsSync(`${folder}/${file}`));

/** @type {(name: string, apt: string, file: string, source: string) => Requirement} */
const headers = (name, apt, file, source) => ({
  name,
  packages: [apt],
  source,
  isPresent: () => hasHeader(file),
});

/** @type {(name: string, apt: string, source: string) => Requirement} */
const program = (name, apt, source) => ({
  name,
  packages: [apt],
  source,
  isPresent: () => which(name),
});

const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** The headless shell opens a page in half the time, but Ubuntu does not package it. */
const CHROMIUMS = isDebian
  ? ['chromium-headless-shell']
  : ['chromium', 'chromium-browser', 'google-chrome'];

/** @returns {string | undefined} The browser for the tests; CHROMIUM names another. */
export const findChromium = () => process.env.CHROMIUM ?? CHROMIUMS.map(which).find(Boolean);

const LIBRARY = [
  program('cmake', 'cmake', 'https://cmake.org/download'),
  program('ninja', 'ninja-build', 'https://ninja-build.org'),
  headers('Eigen 3.4', 'libeigen3-dev', 'eigen3/Eigen/Core', 'https://eigen.tuxfamily.org'),
  headers('Boost', 'libboost-dev', 'boost/math/special_functions/bessel.hpp', 'https://boost.org'),
  headers('KissFFT', 'libkissfft-dev', 'kissfft/kissfft.hh', 'github.com/mborgerding/kissfft'),
];

/** @satisfies {Record<string, Requirement[]>} */
export const REQUIREMENTS = {
  wasm: [
    ...LIBRARY,
    {
      name: 'Emscripten',
      packages: ['emscripten', 'node-acorn'],
      source: 'https://emscripten.org (activate emsdk, so that emcmake is on PATH)',
      isPresent: () => which('emcmake'),
    },
  ],
  native: [
    ...LIBRARY,
    program('c++', 'g++', 'any compiler for C++20'),
    headers('GoogleTest', 'libgtest-dev', 'gtest/gtest.h', 'github.com/google/googletest'),
  ],
  browser: [
    {
      name: 'Chromium',
      packages: [CHROMIUMS[0]],
      source: 'https://www.chromium.org (or set CHROMIUM to the path of Chrome)',
      isPresent: findChromium,
    },
    program('git', 'git', 'https://git-scm.com'),
  ],
  firefox: [
    {
      name: 'Firefox',
      packages: ['firefox-esr'],
      source: 'https://www.mozilla.org/firefox',
      isPresent: () => which('firefox-esr') ?? which('firefox'),
    },
  ],
  linters: [
    program('clang-format', 'clang-format', 'https://llvm.org'),
    program('clang-tidy', 'clang-tidy', 'https://llvm.org'),
    program('git', 'git', 'https://git-scm.com'),
  ],
};
