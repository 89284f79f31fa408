// Prints a tree as its own text, except where a rewrite steps in. Line breaks stay put, so stack traces keep their lines.
import { ts } from "ts-morph";

/** Gives the new text of a node, or `undefined` to leave it to the next rewrite. */
export type Rewrite = (node: ts.Node, printer: Printer) => string | undefined;

export interface Build {
  rewrites: Rewrite[];
  /** Has the last word on every node's text. */
  finish?(node: ts.Node, text: string, printer: Printer): string;
}

export class Printer {
  /** The names under which instrumented code sees the meter and the helpers of the guest code. */
  readonly meter: string;
  readonly helpers: string;
  private temporaries = 0;

  constructor(
    private readonly tree: ts.SourceFile,
    private readonly build: Build,
    private readonly prefix: string,
    readonly site: (node: ts.Node) => number,
  ) {
    this.meter = `${prefix}M`;
    this.helpers = `${prefix}H`;
  }

  print(node: ts.Node): string {
    let text: string | undefined;
    for (const rewrite of this.build.rewrites) text ??= rewrite(node, this);
    text ??= this.children(node);
    return this.build.finish?.(node, text, this) ?? text;
  }

  /** The node's own text around its printed children. `replace` may give other text for some of them. */
  children(node: ts.Node, replace?: (child: ts.Node) => string | undefined): string {
    const source = this.tree.text;
    let text = "";
    let position = node === this.tree ? 0 : node.getStart(this.tree);
    ts.forEachChild(node, (child) => {
      if (child.pos === child.end) return;
      text += source.slice(position, child.getStart(this.tree)) + (replace?.(child) ?? this.print(child));
      position = child.end;
    });
    return text + source.slice(position, node.end);
  }

  /** The node, with one child's printed text passed through `change`. */
  around(node: ts.Node, target: ts.Node, change: (text: string) => string): string {
    return this.children(node, (child) => (child === target ? change(this.print(child)) : undefined));
  }

  /** A call of a guest helper on some children of `node`, then on `extra`. */
  helperOn(name: string, node: ts.Node, operands: ts.Node[], ...extra: (string | number | boolean)[]): string {
    let position = node.getStart(this.tree);
    const printed = operands.map((operand) => {
      const breaks = this.lineBreaks(position, operand.getStart(this.tree));
      position = operand.end;
      return `${breaks}(${this.print(operand)})`;
    });
    return `${this.helpers}.${name}(${[...printed, ...extra].join(",")}${this.lineBreaks(position, node.end)})`;
  }

  /** A call of a guest helper on text that is already printed. */
  helper(name: string, text: string, ...extra: (string | number)[]): string {
    return `${this.helpers}.${name}(${[`(${text})`, ...extra].join(",")})`;
  }

  temporary(): string {
    return `${this.prefix}${this.temporaries++}`;
  }

  private lineBreaks(start: number, end: number): string {
    return this.tree.text.slice(start, end).replace(/[^\n]/g, "");
  }
}
