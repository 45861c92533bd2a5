import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries, root } from './entries.js';
import { programWith } from './program.js';

// Writes every public export with its type to a report. With --check it compares instead.

const REPORT = `${root}docs/exports.txt`;
const program = programWith();
const checker = program.getTypeChecker();
const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const show = (type, flags = 0) => checker.typeToString(type, undefined, FLAGS | flags);
const isOurs = (symbol) =>
  symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

function describe(exported) {
  const { name } = exported;
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Type)) {
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type
      .getCallSignatures()
      .map((call) => `function ${name}${checker.signatureToString(call, undefined, FLAGS)}`);
    // The compiler spells out the default arguments of React's own type, which change with React.
    const shown = calls.length ? calls : [`const ${name}: ${show(type)}`];
    return shown.map((line) => line.replace(/ReactElement<unknown, [^>]*>>/, 'ReactElement'));
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.TypeAlias)
    return [`type ${name} = ${show(type, ts.TypeFormatFlags.InTypeAlias)}`];
  const members = checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !member.name.startsWith('#'))
    .map(
      (member) =>
        `  ${checker.symbolToString(member)}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${show(checker.getTypeOfSymbol(member))}`,
    );
  return [`${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'interface'} ${name}`, ...members.sort()];
}

const lines = Object.entries(entries).flatMap(([entry, file]) => {
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return ['', `# ${entry}`, ...exports.sort((a, b) => (a.name < b.name ? -1 : 1)).flatMap(describe)];
});
const report = `Every public export. Written by \`npm run reference\`.\n${lines.join('\n')}\n`;

const untyped = lines.filter((line) => /\bany\b/.test(line));
if (untyped.length) throw new Error(`The public API has "any" in it:\n${untyped.join('\n')}`);

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, 'utf8') !== report) {
  const [before, after] = [readFileSync(REPORT, 'utf8'), report].map((text) => text.split('\n'));
  const only = (these, those, sign) =>
    these.filter((line) => !those.includes(line)).map((line) => `${sign} ${line}`);
  console.error([...only(before, after, '-'), ...only(after, before, '+')].join('\n'));
  console.error('The exports differ from docs/exports.txt. If that is meant, run: npm run reference');
  process.exitCode = 1;
}
