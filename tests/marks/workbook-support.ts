import { makeZip } from "../support/zip.ts";

const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Style numbers, for a cell given as `{ value, style }`. */
export const styles = { percent: 1, day: 2, time: 3, padded: 4, quotedPercent: 5 };

const stylesXml = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/>
<numFmt numFmtId="165" formatCode="00000"/><numFmt numFmtId="166" formatCode="0&quot;%&quot;"/></numFmts>
<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
<cellXfs>${[0, 9, 14, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

function cellXml(cell, address) {
  if (cell === null) return "";
  if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { value, style = 0, formula, type = "n", at = address } = typeof cell === "number" ? { value: cell } : cell;
  const content = `${formula ? `<f>${escaped(formula)}</f>` : ""}${value === undefined ? "" : `<v>${value}</v>`}`;
  return `<c r="${at}" s="${style}" t="${type}">${content}</c>`;
}

function sheetXml(rows) {
  const cells = (row, number) => row.map((cell, at) => cellXml(cell, `${String.fromCharCode(65 + at)}${number}`));
  const lines = rows.map((row, at) => `<row r="${at + 1}">${cells(row, at + 1).join("")}</row>`);
  return `<worksheet><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

/** The files of an .xlsx workbook, from the rows of each sheet by its name. */
export function workbookParts(sheets) {
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const tabs = names.map((name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="r${at}" Type="${type}/worksheet" Target="worksheets/s${at}.xml"/>`,
  );
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}<Relationship Id="s" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": stylesXml,
    ...Object.fromEntries(names.map((name, at) => [`xl/worksheets/s${at}.xml`, sheetXml(sheets[name])])),
  };
}

export const workbook = (sheets) => makeZip(workbookParts(sheets));
