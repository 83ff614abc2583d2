import ts from "typescript";

const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/**
 * One line for each promise that a module makes: each export, member, parameter, result and choice of a union. Whatever
 * is added later then adds lines and changes none.
 *
 * @param entries The declaration file of each specifier.
 */
export function describeExports(entries: ReadonlyMap<string, string>): string[] {
  const program = ts.createProgram([...entries.values()], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    types: [],
  });
  const describer = new Describer(program.getTypeChecker());
  for (const [specifier, path] of entries) {
    const file = program.getSourceFile(path);
    if (file === undefined) throw new Error(`${specifier} has no types at ${path}. Build it first.`);
    describer.addModule(specifier, file);
  }
  return [...describer.lines].sort();
}

class Describer {
  readonly lines = new Set<string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  addModule(specifier: string, file: ts.SourceFile): void {
    const { checker } = this;
    const module = checker.getSymbolAtLocation(file);
    for (const exported of module === undefined ? [] : checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${specifier} ${exported.name}`;
      if (symbol.flags & ts.SymbolFlags.Type) this.addType(name, checker.getDeclaredTypeOfSymbol(symbol));
      if (symbol.flags & ts.SymbolFlags.Value) this.addValue(name, checker.getTypeOfSymbol(symbol));
    }
  }

  private addType(name: string, type: ts.Type): void {
    this.lines.add(`${name} is a type`);
    const members = this.checker.getPropertiesOfType(type).filter(isOursAndPublic);
    if (type.isUnion()) {
      for (const choice of type.types) this.lines.add(`${name} | ${this.text(choice)}`);
    } else if (members.length > 0) {
      for (const member of members) this.addMember(name, member);
    } else if (!type.isClassOrInterface()) {
      this.lines.add(`${name} = ${this.text(type, ts.TypeFormatFlags.InTypeAlias)}`);
    }
  }

  private addMember(owner: string, member: ts.Symbol): void {
    const type = this.checker.getTypeOfSymbol(member);
    const name = `${owner}.${this.checker.symbolToString(member)}`;
    const isOptional = (member.flags & ts.SymbolFlags.Optional) !== 0;
    if (member.flags & ts.SymbolFlags.Method && !isOptional) this.addValue(name, type);
    else this.addSlot(name, type, isOptional);
  }

  private addValue(name: string, type: ts.Type): void {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    if (signatures.length === 0) this.addSlot(name, type, false);
    for (const signature of signatures) {
      this.lines.add(`${name}(): ${this.text(signature.getReturnType())}`);
      for (const [i, parameter] of signature.parameters.entries()) {
        const { valueDeclaration: node } = parameter;
        const isOptional = node !== undefined && ts.isParameter(node) && this.checker.isOptionalParameter(node);
        this.addSlot(`${name}(${i + 1})`, this.checker.getTypeOfSymbol(parameter), isOptional);
      }
    }
  }

  private addSlot(name: string, type: ts.Type, isOptional: boolean): void {
    if (isOptional) this.lines.add(`${name}?: ${this.text(this.checker.getNonNullableType(type))}`);
    else this.lines.add(`${name}: ${this.text(type)}`);
  }

  /** The compiler orders a union by when it met each choice, which an unrelated change can alter. */
  private text(type: ts.Type, flags = ts.TypeFormatFlags.None): string {
    const text = this.checker.typeToString(type, undefined, TYPE_FORMAT | flags);
    return text.replace(/[\w"-]+(\[\])*( \| [\w"-]+(\[\])*)+/g, (union) => union.split(" | ").sort().join(" | "));
  }
}

function isOursAndPublic({ declarations = [], name }: ts.Symbol): boolean {
  return declarations.some(
    (declaration) =>
      !name.startsWith("#") &&
      !declaration.getSourceFile().fileName.includes("/node_modules/") &&
      (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) === 0,
  );
}
