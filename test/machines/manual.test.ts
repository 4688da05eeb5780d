import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder, kinds) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, String(name)))
    .filter((file) => kinds.test(file));
const read = (file) => readFileSync(file, 'utf8');
const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

const anchorsOf = (file) =>
  all(read(file), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/<[^>]*>|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link and picture in the manual leads somewhere', () => {
  const links = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    all(read(page), /\]\((?!https?:)([^)]+)\)/g).map((link) => ({ page, link })),
  );
  expect(links.length).toBeGreaterThan(100);
  const broken = links.filter(({ page, link }) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the guide has the same pages, sections and pictures in both languages', () => {
  const outline = (language) =>
    readdirSync(`docs/guide/${language}`)
      .filter((name) => name.endsWith('.md'))
      .map((name) => {
        const text = read(`docs/guide/${language}/${name}`);
        return [name, all(text, /^(#+) /gm), all(text, /\]\(([^)#]+)/g).sort()];
      });
  expect(outline('en').length).toBeGreaterThan(7);
  expect(outline('de')).toEqual(outline('en'));
});

test('what the guide prints in bold is a text of the window', () => {
  const source = filesIn('src', /\.(ts|svelte)$/)
    .map(read)
    .join('\n');
  const labels = filesIn('docs/guide', /\.md$/).flatMap((page) => all(read(page), /\*\*([^*]+)\*\*/g));
  expect(labels.length).toBeGreaterThan(100);
  const unknown = labels.filter(
    (label) => label !== '⋯' && !source.includes(`'${label.replace(/\s+/g, ' ')}'`),
  );
  expect(unknown).toEqual([]);
});
