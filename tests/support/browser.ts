import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return process.env.CHROMIUM || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const executablePath = findChromium();
const advice = "Chromium was not found: put it on the PATH, or set CHROMIUM to its path.";

/** For `describe.skipIf`. Never set in CI, where `launchBrowser` fails instead. */
export const skipBrowserTests: boolean = !executablePath && !process.env.CI;

if (skipBrowserTests) console.warn(`Skipping the browser tests. ${advice}`);

export async function launchBrowser(): Promise<Browser> {
  if (!executablePath) throw new Error(advice);
  return chromium.launch({ executablePath });
}
