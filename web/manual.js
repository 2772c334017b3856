// Run by the build: the README and `docs` as pages of the site. They are read by the parser that
// formats them.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { parsers } from 'prettier/plugins/markdown';

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {any} node @returns {string} */
const textOf = (node) => node.value ?? node.children.map(textOf).join('');

/** As on GitHub, so that the manual's own links work. @param {any} heading */
const anchorOf = (heading) =>
  textOf(heading)
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** @param {string} file Of the repository. @returns {string | undefined} From the manual's folder. */
function publishedAs(file) {
  if (file === 'README.md') return 'contents.html';
  if (['LICENSE', 'NOTICES.md'].includes(file)) return '../licences.txt';
  return file.startsWith('docs/') ? path.posix.basename(file).replace(/\.md$/, '.html') : undefined;
}

/** @param {string} link @param {string} file That holds it. @returns {string | undefined} */
function addressOf(link, file) {
  if (/^(#|https?:)/.test(link)) return escaped(link);
  const [target, anchor] = link.split('#');
  const address = publishedAs(path.posix.join(path.posix.dirname(file), target));
  return address && escaped(anchor ? `${address}#${anchor}` : address);
}

/** What scrolls sideways must be within the keyboard's reach. */
const SCROLLS = ' tabindex="0"';

/** @type {Record<string, string>} */
const TAGS = {
  root: 'article',
  paragraph: 'p',
  emphasis: 'em',
  strong: 'strong',
  blockquote: 'blockquote',
  listItem: 'li',
  tableRow: 'tr',
  tableCell: 'td',
};

/** @param {any} node Of a Markdown syntax tree. @param {string} file @returns {string} */
function render(node, file) {
  const inner = node.children?.map((/** @type {any} */ child) => render(child, file)).join('');
  /** @param {string} tag */
  const element = (tag, attributes = '', content = inner) =>
    `<${tag}${attributes}>${content}</${tag}>`;
  const address = node.url && addressOf(node.url, file);
  switch (node.type) {
    case 'text':
      return escaped(node.value);
    case 'inlineCode':
      return element('code', '', escaped(node.value));
    case 'code':
      return element('pre', SCROLLS, element('code', '', escaped(node.value)));
    case 'heading':
      return element(`h${node.depth}`, ` id="${anchorOf(node)}"`);
    case 'list':
      return element(node.ordered ? 'ol' : 'ul');
    case 'table':
      return element('table', SCROLLS).replace(/<tr>.*?<\/tr>/s, (head) =>
        head.replaceAll('td>', 'th>'),
      );
    case 'link':
      // The sources are not on the site.
      return address ? element('a', ` href="${address}"`) : inner;
    case 'image':
      return `<img src="${address}" alt="${escaped(node.alt ?? '')}">`;
    case 'html':
      return node.value.startsWith('<!--') ? '' : escaped(node.value);
    default:
      return TAGS[node.type] ? element(TAGS[node.type]) : (inner ?? escaped(node.value ?? ''));
  }
}

/**
 * @param {string} root Of the repository.
 * @param {string} about The built About page, which lends its frame.
 * @returns {Promise<{ fileName: string, source: string | Uint8Array }[]>}
 */
export function manualFiles(root, about) {
  const frame = about.replaceAll('="./', '="../');
  const docs = readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`);
  return Promise.all(
    ['README.md', ...docs].map(async (file) => {
      const fileName = `manual/${publishedAs(file)}`;
      const bytes = readFileSync(path.join(root, file));
      if (!file.endsWith('.md')) return { fileName, source: bytes };
      const tree = await parsers.markdown.parse(String(bytes), /** @type {any} */ ({}));
      const source = frame
        .replace(/(?<=<title>)[^<]*/, () => escaped(textOf(tree.children[0])))
        .replace(/(?<=<main>).*(?=<\/main>)/s, () => render(tree, file));
      return { fileName, source };
    }),
  );
}
