import { readdirSync } from "node:fs";
import { join } from "node:path";
import { read } from "../support/files.ts";

const root = join(import.meta.dirname, "fixtures");

export const releases = readdirSync(root, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ commit: name, fixtures: join(root, name), ...JSON.parse(read(root, name, "interface.json")) }));
