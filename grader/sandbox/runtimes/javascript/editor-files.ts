/** What student code may use besides the standard library, for the type checker and for a kit's editor. */
export const guestGlobals = `
declare var console: Record<string, (...values: any[]) => void>;
declare var require: any, module: any, exports: any, process: any, global: any, Buffer: any, performance: any;
declare var setTimeout: any, setInterval: any, setImmediate: any, clearTimeout: any, clearInterval: any;
declare function structuredClone<T>(value: T): T;
declare function queueMicrotask(task: () => void): void;
declare class TextEncoder { encode(text?: string): Uint8Array }
declare class TextDecoder { constructor(encoding?: string); decode(bytes?: ArrayBuffer | ArrayBufferView): string }
type Buffer = Uint8Array;
interface ImportMeta { url: string; main: boolean }
`;

export function editorFiles(graderFolder: string): Record<string, string> {
  const globals = `${graderFolder}/globals.d.ts`;
  return { [globals]: guestGlobals.trimStart(), "tsconfig.json": tsconfig(globals) };
}

function tsconfig(globals: string): string {
  return `{
  "compilerOptions": {
    "target": "ES2023",
    "lib": ["ES2023"],
    "module": "preserve",
    "moduleResolution": "bundler",
    "moduleDetection": "force",
    "allowImportingTsExtensions": true,
    "allowJs": true,
    "strict": true,
    "noEmit": true,
    "types": []
  },
  "include": ["src", "${globals}"]
}
`;
}
