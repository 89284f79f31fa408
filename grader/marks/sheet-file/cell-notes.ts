// What read-excel-file does not tell: how a cell is shown, and that it holds an error. Without these, 75% would be a
// mark of 0.75, and a broken formula no mark at all.
import { decodeXML } from "entities";

const maxCells = 5_000_000;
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

/** Each piece starts with one of the tags, and runs to the next. */
function elements(xml: string, tag: string): string[] {
  return xml.split(new RegExp(`(?=<(?:\\w+:)?${tag}[\\s/>])`)).slice(1);
}

function attribute(element: string, name: string): string | undefined {
  const found = new RegExp(`^[^>]*?\\s(?:\\w+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(element);
  return found ? decodeXML(found[1] ?? found[2]) : undefined;
}

function textIn(element: string, tag: string): string {
  return decodeXML(/^[^>]*[^/]>([^<]*)/.exec(elements(element, tag)[0] ?? "")?.[1] ?? "");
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
  return !value && type !== "str" && elements(cell, "f").length > 0 ? `=${textIn(cell, "f")}` : undefined;
}

function gridOf(xml: string, formats: (string | undefined)[]): Grid {
  const grid: Grid = { height: 0, width: 0, notes: new Map() };
  for (const cell of elements(xml, "c").filter((element) => !/^[^>]*\/>/.test(element))) {
    const [, letters = "", digits] = /^(\D+)(\d+)$/.exec(attribute(cell, "r") ?? "") ?? [];
    const [row, column] = [Number(digits), [...letters].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0)];
    grid.height = Math.max(grid.height, row);
    grid.width = Math.max(grid.width, column);
    const note = { format: formats[Number(attribute(cell, "s") ?? 0)], unresolved: unresolvedIn(cell) };
    if (note.format || note.unresolved) grid.notes.set(`${row - 1} ${column - 1}`, note);
  }
  return grid;
}

/** A grid for each sheet, in order. Nothing where they are too large: one far cell makes the library fill the gap. */
export function noteCells(parts: Map<string, string>): Grid[] | undefined {
  const links = elements(parts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const linked = (fits: (link: string) => boolean): string => {
    const target = attribute(links.find(fits) ?? "", "Target") ?? "";
    return parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`) ?? "";
  };
  const formats = formatsIn(linked((link) => /\/styles$/.test(attribute(link, "Type") ?? "")));
  const sheets = elements(parts.get("xl/workbook.xml") ?? "", "sheet").map((tab) =>
    linked((link) => attribute(link, "Id") === attribute(tab, "id")),
  );
  const grids = sheets.map((xml) => gridOf(xml, formats));
  const hasFarRow = sheets.some((xml) => elements(xml, "row").some((row) => Number(attribute(row, "r")) > maxRows));
  return hasFarRow || grids.reduce((sum, { height, width }) => sum + height * width, 0) > maxCells ? undefined : grids;
}
