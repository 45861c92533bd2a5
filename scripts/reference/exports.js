import { relative } from 'node:path';
import { Application, ReflectionKind } from 'typedoc';
import { entries, root } from '../entries.js';

// Reads the public exports and their comments with TypeDoc, and sorts them into pages.

/** The main entry is too long for one page. An export goes on the first whose pattern fits its source file. */
const MAIN_PAGES = [
  ['fields', 'Fields', /^(adapters\/(field|persistence)|machines|src\/(field|messages|values\/stepper))/],
  ['formats', 'Formats', /^src\/formats\/(?!format\.ts|ready-made\/define-format)/],
  ['forms', 'Forms and schemas', /^adapters\/form/],
  ['filters', 'Filters and protected text', /^src\/(rules|text\/(change|selection))/],
  ['properties', 'Properties', /^(adapters\/properties|src\/values)/],
  ['own-formats', 'Your own formats', /^src\/(formats|text)/],
];

/** What the browser or a framework calls, and no program does. */
const HOOKS =
  /^(ng[A-Z]|register|writeValue|setDisabledState|validate$|constructor$|observed|formAssociated)|Callback$/;

const placeOf = ({ sources: [{ fullFileName, line }] }) => `${fullFileName}:${line}`;
export const signaturesOf = (item) => item.signatures ?? item.type?.declaration?.signatures ?? [];

/** The comment of an export or a member as Markdown. Of overloads, the first has it. */
export function commentOf(item) {
  const { comment } = [item, item.getSignature, item.setSignature, ...signaturesOf(item)].find(
    (each) => each?.comment?.summary.length,
  ) ?? { comment: { summary: [] } };
  return comment.summary.map(({ text }) => text).join('');
}

async function readModules() {
  const app = await Application.bootstrap({
    entryPoints: Object.values(entries),
    tsconfig: `${root}tsconfig.json`,
    excludeExternals: true,
    disableGit: true,
    sourceLinkTemplate: '{path}',
    skipErrorChecking: true,
    sort: ['source-order'],
    logLevel: 'Error',
  });
  const { children } = await app.convert();
  return Object.entries(entries).map(([entry, file]) => ({
    entry,
    items: children
      .find(({ sources }) => sources[0].fullFileName === file)
      .children.map((item) => item.tryGetTargetReflectionDeep?.() ?? item),
  }));
}

function pagesOf({ entry, items }) {
  if (entry !== 'fieldwright') return [{ slug: entry.split('/')[1], title: entry, entry, items }];
  const homeOf = (item) =>
    MAIN_PAGES.find(([, , files]) => files.test(relative(root, item.sources[0].fullFileName)))[0];
  return MAIN_PAGES.map(([slug, title]) => ({
    slug,
    title,
    entry,
    items: items.filter((item) => homeOf(item) === slug),
  }));
}

/** Each page as `{ slug, title, entry, items }`, and the members that an item has to list. */
export async function readExports() {
  const pages = (await readModules()).flatMap(pagesOf);
  const types = pages.flatMap(({ items }) => items.filter(({ children }) => children));
  const owners = new Map(
    types.flatMap((type) =>
      type.children
        .filter((member) => member.sources && !member.inheritedFrom)
        .map((member) => [placeOf(member), type]),
    ),
  );
  /** A member that comes from another exported type is listed there alone. */
  function membersOf(item) {
    const all = (item.children ?? []).filter(
      ({ name }) => !(item.kindOf(ReflectionKind.Class) && HOOKS.test(name)),
    );
    const ownerOf = (member) => owners.get(placeOf(member)) ?? item;
    return {
      own: all.filter((member) => ownerOf(member) === item),
      bases: [...new Set(all.map(ownerOf))].filter((owner) => owner !== item),
    };
  }
  return { pages, membersOf };
}
