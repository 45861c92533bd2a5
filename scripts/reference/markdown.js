import { ReflectionKind } from 'typedoc';
import { commentOf, signaturesOf } from './exports.js';

// Writes the reference's pages. TypeDoc's own Markdown gives each parameter and result a heading, and is four times as long.

/** A longer type says more to the compiler than to a reader, who has it in `exports.txt`. */
const [LONGEST_TYPE, LONGEST_MEMBER] = [400, 110];

const NOTICE = '<!-- Written from the comments in the source by `npm run reference`. -->';

const isType = (item) => item.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
const typeOf = (type) => String(type).replace(/^undefined \| | \| undefined$/g, '');
const genericsOf = ({ typeParameters }) =>
  typeParameters ? `<${typeParameters.map(({ name }) => name).join(', ')}>` : '';

function callOf(name, signature) {
  const parameters = (signature.parameters ?? []).map(({ name, flags, defaultValue, type }) => {
    const shown = name === '__namedParameters' ? 'options' : name;
    return `${flags.isRest ? '...' : ''}${shown}${flags.isOptional || defaultValue ? '?' : ''}: ${typeOf(type)}`;
  });
  return `${name}${genericsOf(signature)}(${parameters.join(', ')}): ${signature.type}`;
}

function declarationOf(item) {
  const calls = signaturesOf(item);
  if (item.kindOf(ReflectionKind.TypeAlias)) {
    const type = item.type ? String(item.type) : '';
    return type && type.length <= LONGEST_TYPE ? `type ${item.name}${genericsOf(item)} = ${type};` : '';
  }
  return [...new Set(calls.map((call) => `function ${callOf(item.name, call)};`))].join('\n');
}

function memberOf(member) {
  const name = member.name + (member.flags.isOptional ? '?' : '');
  const type = member.signatures
    ? callOf('', member.signatures[0]).replace(/^(.*)\): /, '$1) => ')
    : typeOf(member.type ?? member.getSignature?.type ?? member.setSignature.parameters[0].type);
  return { name, type: type.length <= LONGEST_MEMBER ? type : '' };
}

const itemOf = (name, text, type) =>
  `- **\`${name}\`**${type ? ` \`${type}\`` : ''}\\\n  ${text.replace(/\s+/g, ' ')}`;

function described(item, name) {
  const comment = commentOf(item);
  if (!comment)
    throw new Error(`${name} is public and has no comment. Write one in ${item.sources[0].fileName}.`);
  return comment;
}

function sectionOf(item, page, { pages, membersOf }) {
  const linkTo = (name) => {
    const home = [page, ...pages].find(({ items }) => items.some((other) => other.name === name));
    return home
      ? [
          `[\`${name}\`](${home === page ? '' : `${home.slug}.md`}#${name.toLowerCase()}${suffixOf(home, name)})`,
        ]
      : [];
  };
  const { own, bases } = membersOf(item);
  const declaration = declarationOf(item);
  const members = own.map((member) => ({
    ...memberOf(member),
    comment: described(member, `${item.name}.${member.name}`),
  }));
  const mentioned = new Set([declaration, ...members.map(({ type }) => type)].join().match(/\b[A-Z]\w+/g));
  mentioned.delete(item.name);
  const types = [...mentioned].flatMap(linkTo);
  return [
    `## ${item.name}`,
    described(item, item.name),
    declaration && `\`\`\`typescript\n${declaration}\n\`\`\``,
    bases.length &&
      `It also has members of ${new Intl.ListFormat('en-GB').format(bases.flatMap(({ name }) => linkTo(name)))}.`,
    members.map(({ name, type, comment }) => itemOf(name, comment, type)).join('\n'),
    types.length && `Types: ${types.join(', ')}.`,
  ];
}

/** `Format` and `format` would have one anchor, so the later one's has a number. */
function suffixOf({ items }, name) {
  const place = ordered(items)
    .filter((item) => item.name.toLowerCase() === name.toLowerCase())
    .findIndex((item) => item.name === name);
  return place ? `-${place}` : '';
}

/** What a program calls comes before the types. */
function ordered(items) {
  return items.toSorted((a, b) => isType(a) - isType(b) || a.name.localeCompare(b.name, 'en'));
}

const join = (parts) => `${parts.flat().filter(Boolean).join('\n\n')}\n`;

export const entryPage = (page, reference) =>
  join([
    NOTICE,
    `# ${page.title}`,
    `Import these from \`${page.entry}\`.`,
    ...ordered(page.items).map((item) => sectionOf(item, page, reference)),
  ]);

export function indexPage({ pages }) {
  const names = ({ items }) =>
    ordered(items)
      .filter((item) => !isType(item))
      .map(({ name }) => `\`${name}\``)
      .join(', ');
  return join([
    NOTICE,
    '# API reference',
    'Every export, with the same comments that your editor shows. An option that is `undefined` has its default. A boolean option is off by default, unless its comment says what `false` does.',
    [
      ...pages.map((page) => `- [${page.title}](${page.slug}.md): ${names(page)}`),
      '- [Message keys](messages.md): every sentence that you can replace',
    ].join('\n'),
  ]);
}

export function messagesPage(english) {
  const forms = (sentence) => (typeof sentence === 'string' ? sentence : sentence.other);
  return join([
    NOTICE,
    '# Message keys',
    'Each key with its English sentence. A `{slot}` is filled in, and a `[part]` is left out when its slot is empty. You can [replace any of them](../messages.md#change-the-wording).',
    Object.entries(english)
      .map(([key, sentence]) => itemOf(key, forms(sentence).replace(/[[\]*_<]/g, '\\$&')))
      .join('\n'),
  ]);
}
