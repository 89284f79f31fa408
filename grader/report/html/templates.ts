// Loads templates/pages once, and wraps a page's body in a self-contained document.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import Handlebars from "handlebars";
import { packageRoot } from "../../base/installation.ts";
import type { Language } from "../../base/language.ts";
import { readable } from "../../base/text.ts";

export interface PageParts {
  /** A partial's name. Styles and scripts are file names in their folders. */
  body: string;
  styles: string[];
  scripts?: string[];
}

/** Templates read `words` as `@words`. */
export type PageRenderer = (view: { title: string; language: Language }, words: object) => string;

const folder = join(packageRoot, "templates", "pages");
const sharedStyles = ["base.css", "components.css"];
let engine: typeof Handlebars | undefined;

/** Without indentation, which would be repeated a thousand times in a class. */
function read(...path: string[]): string {
  return readFileSync(join(folder, ...path), "utf8").replace(/\s*\n\s*/g, "\n");
}

/** Sentences may quote code between backticks, as Markdown does. */
function prose(text: string): Handlebars.SafeString {
  const marked = text
    .split(/`([^`\n]+)`/)
    .map((part, index) =>
      index % 2 === 0 ? Handlebars.escapeExpression(part) : `<code>${Handlebars.escapeExpression(part)}</code>`,
    );
  return new Handlebars.SafeString(marked.join(""));
}

function createEngine(): typeof Handlebars {
  const created = Handlebars.create();
  created.registerHelper("prose", prose);
  for (const file of readdirSync(join(folder, "partials")).filter((name) => name.endsWith(".hbs"))) {
    created.registerPartial(basename(file, ".hbs"), created.compile(read("partials", file), { preventIndent: true }));
  }
  return created;
}

function securityPolicy(scripts: string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const scriptSources = hashes.join(" ") || "'none'";
  return `default-src 'none'; style-src 'unsafe-inline'; script-src ${scriptSources}; img-src data:; base-uri 'none'; form-action 'none'`;
}

function compilePage({ body, styles, scripts: scriptNames = [] }: PageParts): PageRenderer {
  engine ??= createEngine();
  const template = engine.compile(read("layout.hbs"), { preventIndent: true });
  const style = [...sharedStyles, ...styles]
    .map((name) => read("styles", name))
    .join("")
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/([{};,])\n/g, "$1");
  const scripts = scriptNames.map((name) => read("scripts", name));
  const frame = { body, style, scripts, policy: securityPolicy(scripts) };
  return (view, words) => readable(template({ ...view, frame }, { data: { words } }));
}

/** Nothing is read or compiled before the first page is rendered. */
export function definePage(parts: PageParts): PageRenderer {
  let render: PageRenderer | undefined;
  return (view, words) => {
    render ??= compilePage(parts);
    return render(view, words);
  };
}
