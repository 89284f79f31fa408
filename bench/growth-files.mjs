// Writes the inputs of growth.mjs.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** `files` are pairs of a path and its content. */
export function writeFiles(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The tests' writer, since a zip library takes minutes over so many entries. */
export async function zipOf(files) {
  const { build } = await import("esbuild");
  const { pathToFileURL } = await import("node:url");
  const outfile = join(import.meta.dirname, "../node_modules/.cache/motif-bench/zip.mjs");
  const entryPoints = [join(import.meta.dirname, "../tests/support/zip.ts")];
  await build({ entryPoints, outfile, format: "esm" });
  const { makeZip } = await import(pathToFileURL(outfile).href);
  return makeZip(files.map(([name, data]) => ({ name, data })));
}

export async function tarOf(files) {
  const { packTar } = await import("modern-tar");
  const entries = files.map(([name, body]) => ({ header: { name, size: Buffer.byteLength(body) }, body }));
  return gzipSync(await packTar(entries), { level: 1 });
}

export function workbookOf(rows) {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (text, address) => `<c r="${address}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const lines = rows.map(
    (cells, at) =>
      `<row r="${at + 1}">${cells.map((text, column) => cell(text, "ABCDEF"[column] + (at + 1))).join("")}</row>`,
  );
  return zipOf([
    [
      "xl/workbook.xml",
      `<workbook xmlns:r="${type}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/a.xml"/></Relationships>`,
    ],
    ["xl/worksheets/a.xml", `<worksheet><sheetData>${lines.join("")}</sheetData></worksheet>`],
  ]);
}
