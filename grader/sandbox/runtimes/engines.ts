// The students' languages, as the subprocess sees them. The first starts with it, and any other on first use.
import type { Engine, EngineHost } from "../runtime.ts";
import { startJavaScript } from "./javascript/engine/engine.ts";

/** By `Runtime.id`. */
export const engines: Record<string, (host: EngineHost) => Engine> = { javascript: startJavaScript };
