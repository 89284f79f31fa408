import { defineHidden } from "motif-grader";
import { randomTexts } from "../_shared/hidden/huffman.ts";

export default defineHidden({ functions: { huffmanTree: randomTexts } });
