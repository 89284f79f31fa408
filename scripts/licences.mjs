// The licences of the libraries that dist/ holds copies of. They travel with it, into kits and autograders.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  const fallback = `Published under the ${license} licence by ${author?.name ?? author ?? "its authors"}.`;
  return `${"=".repeat(80)}\n${name} ${version} (${license})\n\n${texts.join("\n\n") || fallback}\n`;
}

/** `bundles` are esbuild's results, each with its metafile. */
export function licenceNotices(bundles) {
  const folders = bundles
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((path) => /^(?!\(disabled\)).*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map(notice);
  return ["This folder includes the following libraries.\n", ...notices].join("\n");
}
