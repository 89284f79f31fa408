import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "./browser.ts";

export const hostileText = "</script></title><b>x</b>\"'><img src=x onerror=alert(1)>{{name}}`<b>`\ud800\0";

/** Call within `describe`. Any request, script error or breach of the page's policy fails the test. */
export function pageOpener(): (html: string, options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());
  return async (html, options) => {
    const page = await browser.newPage({ ...options, offline: true });
    const incidents: string[] = [];
    page.on("request", (request) => incidents.push(request.url()));
    page.on("pageerror", (error) => incidents.push(error.message));
    page.on("console", (message) => incidents.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(incidents).toEqual([]);
    });
    await page.setContent(html);
    return page;
  };
}

/** How far the page is wider than its window once everything is unfolded. */
export function overflow(page: Page): Promise<number> {
  return page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    return document.documentElement.scrollWidth - window.innerWidth;
  });
}
