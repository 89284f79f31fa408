// What read-excel-file does not tell: how a cell is shown, and that it holds an error. Without these, 75% would be a
// mark of 0.75, and a broken formula no mark at all.
import { decodeXML } from "entities";
import { remembered } from "../../intake/remembered.ts";
import { checkExtent, TableTooLarge } from "./limits.ts";

/** Excel's own limit. */
const maxRows = 2 ** 20;

/** Of the formats that a workbook need not spell out, those with a percent sign or a time of day. */
const builtInFormats: [string, string][] = [
  ["9", "0%"],
  ["10", "0.00%"],
  ["22", "m/d/yy h:mm"],
];

export interface CellNote {
  /** Without its quoted text. */
  format?: string;
  /** An error such as `#REF!`, or a formula that was never worked out. */
  unresolved?: string;
}

export interface Grid {
  height: number;
  width: number;
  /** By row and column, from 0, with a space between them. */
  notes: Map<string, CellNote>;
}

const tagPattern = remembered((tag: string) => new RegExp(`<(?:\\w+:)?${tag}[\\s/>]`, "g"));
const attributePattern = remembered(
  (name: string) => new RegExp(`^[^>]*?\\s(?:\\w+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`),
);

function startOf(xml: string, tag: string, from: number): number | undefined {
  const pattern = tagPattern(tag);
  pattern.lastIndex = from;
  return pattern.exec(xml)?.index;
}

/** Each piece starts with one of the tags, and runs to the next. One at a time, since a sheet has millions. */
function* eachElement(xml: string, tag: string): Generator<string> {
  for (let start = startOf(xml, tag, 0); start !== undefined; ) {
    const end = startOf(xml, tag, start + 1);
    yield xml.slice(start, end);
    start = end;
  }
}

function elements(xml: string, tag: string): string[] {
  return [...eachElement(xml, tag)];
}

function attribute(element: string, name: string): string | undefined {
  const found = attributePattern(name).exec(element);
  return found ? decodeXML(found[1] ?? found[2]) : undefined;
}

function textIn(element: string, tag: string): string {
  const start = startOf(element, tag, 0);
  return start === undefined ? "" : decodeXML(/^[^>]*[^/]>([^<]*)/.exec(element.slice(start))?.[1] ?? "");
}

/** By a cell's style number. */
function formatsIn(styles: string): (string | undefined)[] {
  const codes = new Map(builtInFormats);
  const [own] = styles.split(/<(?:\w+:)?dxfs\b/);
  for (const format of elements(own, "numFmt")) {
    const code = attribute(format, "formatCode") ?? "";
    codes.set(attribute(format, "numFmtId") ?? "", code.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, ""));
  }
  return elements(elements(own, "cellXfs")[0] ?? "", "xf").map((style) =>
    codes.get(attribute(style, "numFmtId") ?? ""),
  );
}

function unresolvedIn(cell: string): string | undefined {
  const [type, value] = [attribute(cell, "t"), textIn(cell, "v")];
  if (type === "e") return value;
  return !value && type !== "str" && startOf(cell, "f", 0) !== undefined ? `=${textIn(cell, "f")}` : undefined;
}

function gridOf(xml: string, formats: (string | undefined)[]): Grid {
  const grid: Grid = { height: 0, width: 0, notes: new Map() };
  for (const cell of eachElement(xml, "c")) {
    if (/^[^>]*\/>/.test(cell)) continue;
    const [, letters = "", digits] = /^(\D+)(\d+)$/.exec(attribute(cell, "r") ?? "") ?? [];
    const [row, column] = [Number(digits), [...letters].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0)];
    grid.height = Math.max(grid.height, row);
    grid.width = Math.max(grid.width, column);
    checkExtent({ rows: grid.height, columns: grid.width, cells: grid.height * grid.width });
    const note = { format: formats[Number(attribute(cell, "s") ?? 0)], unresolved: unresolvedIn(cell) };
    if (note.format || note.unresolved) grid.notes.set(`${row - 1} ${column - 1}`, note);
  }
  return grid;
}

/** A grid for each sheet, in order. It checks their extent, since one far cell makes the library fill the gap. */
export function noteCells(parts: Map<string, string>): Grid[] {
  const links = elements(parts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const linked = (fits: (link: string) => boolean): string => {
    const target = attribute(links.find(fits) ?? "", "Target") ?? "";
    return parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`) ?? "";
  };
  const formats = formatsIn(linked((link) => /\/styles$/.test(attribute(link, "Type") ?? "")));
  const sheets = elements(parts.get("xl/workbook.xml") ?? "", "sheet").map((tab) =>
    linked((link) => attribute(link, "Id") === attribute(tab, "id")),
  );
  const total = { rows: 0, columns: 0, cells: 0 };
  return sheets.map((xml) => {
    for (const row of eachElement(xml, "row"))
      if (Number(attribute(row, "r")) > maxRows) throw new TableTooLarge("rows");
    const grid = gridOf(xml, formats);
    total.rows += grid.height;
    total.cells += grid.height * grid.width;
    checkExtent(total);
    return grid;
  });
}
