import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { median } from "./timing.mjs";

/** The median seconds from saving a right file, changed each time, to its verdict. */
export async function timeWatch(motif, folder, file) {
  const child = spawn(process.execPath, [motif, "check", folder, "--watch", "--lang", "en"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const verdict = async () => {
    for (let output = ""; !/\d+ of \d+ passed/.test(output); ) output += (await once(child.stdout, "data"))[0];
  };
  const text = readFileSync(file, "utf8");
  const times = [];
  await verdict();
  for (let save = 0; save < 11; save++) {
    await sleep(700);
    const start = performance.now();
    writeFileSync(file, `${text}\nexport const save = ${save};\n`);
    await verdict();
    times.push((performance.now() - start) / 1000);
  }
  child.kill();
  await once(child, "close");
  return median(times);
}
