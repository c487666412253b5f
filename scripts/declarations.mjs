// The library's declarations, as one file that names nothing internal. A type that follows from a table in the
// source, as a function's description does from the table of facts, is spelt out.
import ts from 'typescript';

const [ENTRY, TYPES] = ['server/src/library/index.ts', 'server/src/library/api.ts'];

function spell(checker, type) {
  if (checker.isArrayType(type))
    return `${type.symbol.name}<${spell(checker, checker.getTypeArguments(type)[0])}>`;
  if (checker.isTupleType(type) || !(type.isUnion() || type.flags & ts.TypeFlags.Object))
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  if (type.isUnion())
    return type.types
      .map((member) => spell(checker, member))
      .join(' | ')
      .replace('false | true', 'boolean');
  const byName = type.getStringIndexType();
  if (byName) return `Record<string, ${spell(checker, byName)}>`;
  const members = type.getProperties().map((member) => {
    const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `${member.name}${mark}: ${spell(checker, checker.getTypeOfSymbol(member))}`;
  });
  return `{ ${members.join('; ')} }`;
}

const commentOn = (node) => node.jsDoc?.map((comment) => `${comment.getText()}\n`).join('') ?? '';

export function libraryDeclarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([ENTRY], { ...options, lib: ['lib.es2023.d.ts'], types: [] });
  const checker = program.getTypeChecker();

  const types = program.getSourceFile(TYPES).statements.flatMap((statement) => {
    if (!ts.isImportDeclaration(statement)) return commentOn(statement) + statement.getText();
    return statement.importClause.namedBindings.elements.map(
      ({ name }) => `type ${name.text} = ${spell(checker, checker.getTypeAtLocation(name))};`,
    );
  });
  const functions = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
    .filter(({ flags }) => flags & ts.SymbolFlags.Alias)
    .map((symbol) => checker.getAliasedSymbol(symbol).declarations[0])
    .filter(ts.isFunctionDeclaration)
    .map((node) => {
      const parameters = node.parameters.map(
        ({ name, initializer, type }) => `${name.text}${initializer ? '?' : ''}: ${type.getText()}`,
      );
      return `${commentOn(node)}export declare function ${node.name.text}(${parameters.join(', ')}): ${node.type.getText()};`;
    });
  return `${[...types, ...functions].join('\n\n')}\n`;
}
