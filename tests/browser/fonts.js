// The tests' own fonts, all from npm packages, so that a layout is the same on every machine.
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

const { resolve } = createRequire(import.meta.url);

/** For the signs that the page's fonts lack. Fontconfig cannot be relied on to read WOFF. */
const FALLBACK = 'katex/dist/fonts/KaTeX_Main-Regular.ttf';

/** Arimo has the widths of Arial. */
const FILES = ['latin', 'greek'].map((script) =>
  readFileSync(
    resolve(`@fontsource-variable/arimo/files/arimo-${script}-wght-normal.woff2`),
    'base64',
  ),
);

/** An environment in which fontconfig knows one font, and a function that removes its files. */
export function hideInstalledFonts() {
  const folder = mkdtempSync(path.join(tmpdir(), 'bornscope-fonts-'));
  const file = path.join(folder, 'fonts.conf');
  symlinkSync(resolve(FALLBACK), path.join(folder, 'fallback.ttf'));
  const cache = path.join(folder, 'cache');
  writeFileSync(file, `<fontconfig><dir>${folder}</dir><cachedir>${cache}</cachedir></fontconfig>`);
  return {
    env: { ...process.env, FONTCONFIG_FILE: file },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/**
 * Puts Arimo in the place of the fonts that the page takes from the system.
 * `roles` are the page's CSS variables to replace, and `scale` enlarges the letters.
 */
export const useFonts = (context, { roles = ['sans', 'mono'], scale = 1 } = {}) =>
  context.addInitScript(
    ({ files, roles, scale }) => {
      const descriptors = { weight: '400 700', sizeAdjust: `${100 * scale}%` };
      for (const file of files) {
        const bytes = Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0));
        document.fonts.add(new FontFace('Tested', bytes, descriptors));
      }
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        `:root { ${roles.map((role) => `--${role}: Tested !important;`).join('')} }`,
      );
      document.adoptedStyleSheets = [sheet];
    },
    { files: FILES, roles, scale },
  );
