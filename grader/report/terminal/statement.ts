// A statement's Markdown, set for a terminal.
import MarkdownIt from "markdown-it";
import { type Palette, palette } from "./colour.ts";
import { columnWidths, hang, indent, paragraphs, table, widthOf, wrap } from "./layout.ts";

const parser = new MarkdownIt();
const maxWidth = 100;
// Stands for the spaces of a code span until lines are broken.
const unbreakable = "\ue000";

type Token = ReturnType<typeof parser.parse>[number];

interface Node {
  token: Token;
  children: Node[];
}

function nest(tokens: Token[]): Node[] {
  const open: Node[][] = [[]];
  for (const token of tokens) {
    if (token.nesting < 0) {
      open.pop();
      continue;
    }
    const node = { token, children: nest(token.children ?? []) };
    open[open.length - 1].push(node);
    if (token.nesting > 0) open.push(node.children);
  }
  return open[0];
}

function span({ token, children }: Node, paint: Palette): string {
  const inner = inline(children, paint);
  switch (token.type) {
    case "code_inline": {
      const code = token.content.replaceAll(" ", unbreakable);
      return paint.isColorSupported ? paint.cyan(code) : `\`${code}\``;
    }
    case "strong_open":
      return paint.bold(inner);
    case "em_open":
      return paint.italic(inner);
    case "link_open":
      return token.attrGet("href") === inner ? inner : `${inner} (${token.attrGet("href")})`;
    case "softbreak":
      return " ";
    case "hardbreak":
      return "\n";
    default:
      return children.length > 0 ? inner : token.content;
  }
}

function inline(nodes: Node[], paint: Palette): string {
  return nodes.map((node) => span(node, paint)).join("");
}

function list({ token, children }: Node, paint: Palette, width: number): string[] {
  const start = Number(token.attrGet("start") ?? 1);
  return children.flatMap((item, index) => {
    const bullet = token.type === "ordered_list_open" ? `  ${start + index}. ` : "  • ";
    const lines = item.children.flatMap((child) => block(child, paint, width - bullet.length));
    return hang(bullet, lines);
  });
}

/** Narrows the columns that can wrap until the table fits. */
function fittedTable({ children: sections }: Node, paint: Palette, width: number): string[] {
  const rows = sections
    .flatMap((section) => section.children)
    .map((row) => row.children.map((cell) => inline(cell.children, paint)));
  const widths = columnWidths(rows);
  const longestWords = widths.map((_, column) =>
    Math.max(...rows.flatMap((row) => row[column].split(" ").map(widthOf))),
  );
  for (let excess = widths.reduce((sum, each) => sum + each + 2, -width); excess > 0; excess--) {
    const slack = widths.map((each, column) => each - longestWords[column]);
    if (Math.max(...slack) === 0) break;
    widths[slack.indexOf(Math.max(...slack))]--;
  }
  const [head, ...body] = rows.map((row) => {
    const cells = row.map((cell, column) => wrap(cell, widths[column]));
    const height = Math.max(...cells.map((lines) => lines.length));
    return Array.from({ length: height }, (_, line) => cells.map((lines) => lines[line] ?? ""));
  });
  const rule = columnWidths([...head, ...body.flat()]).map((each) => paint.dim("─".repeat(each)));
  return indent(table([...head.map((line) => line.map((cell) => paint.bold(cell))), rule, ...body.flat()]));
}

function block(node: Node, paint: Palette, width: number): string[] {
  const { token, children } = node;
  switch (token.type) {
    case "heading_open": {
      const lines = wrap(inline(children, paint), width);
      const rule = (token.tag === "h1" ? "═" : "─").repeat(Math.max(...lines.map(widthOf)));
      return [...lines.map((line) => paint.bold(line)), paint.dim(rule)];
    }
    case "fence":
    case "code_block":
      return indent(token.content.trimEnd().split("\n"), "    ");
    case "bullet_list_open":
    case "ordered_list_open":
      return list(node, paint, width);
    case "table_open":
      return fittedTable(node, paint, width);
    case "blockquote_open":
      return blocks(children, paint, width - 2).map((line) => `${paint.dim("│")} ${line}`);
    case "hr":
      return [paint.dim("─".repeat(width))];
    default:
      return inline(children, paint)
        .split("\n")
        .flatMap((line) => wrap(line, width));
  }
}

function blocks(nodes: Node[], paint: Palette, width: number): string[] {
  return paragraphs(nodes.map((node) => block(node, paint, width)));
}

export function renderStatement(markdown: string, { colour, width }: { colour: boolean; width: number }): string {
  const nodes = nest(parser.parse(markdown.replace(/^\ufeff/, ""), {}));
  const lines = blocks(nodes, palette(colour), Math.min(width || maxWidth, maxWidth));
  return `${lines.join("\n").replaceAll(unbreakable, " ")}\n`;
}
