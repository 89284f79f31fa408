import { defineCourse } from "motif-grader";

export default defineCourse({
  title: { en: "Text algorithms", fr: "Algorithmique du texte" },
  tracks: [
    {
      title: { en: "Naive search", fr: "Recherche naïve" },
      exercises: [
        "occur-check",
        "substring",
        "naive-contains",
        "naive-search",
        "naive-worst-case",
        "count-comparisons",
      ],
    },
    {
      title: { en: "Bit-parallel search", fr: "Recherche par vecteurs de bits" },
      exercises: ["pattern-nfa", "shift-and-masks", "shift-and", "shift-or"],
    },
    {
      title: { en: "Skipping from the left", fr: "Sauts depuis la gauche" },
      exercises: ["skip-search", "skip-table", "skip-table-search"],
    },
    {
      title: { en: "Boyer-Moore family", fr: "Famille de Boyer-Moore" },
      exercises: [
        "bad-character-table",
        "last-occurrence",
        "horspool",
        "horspool-worst-case",
        "boyer-moore-simple",
        "z-function",
        "good-suffix-table",
        "boyer-moore",
        "boyer-moore-galil",
        "turbo-boyer-moore",
        "raita",
      ],
    },
    {
      title: { en: "Knuth-Morris-Pratt family", fr: "Famille de Knuth-Morris-Pratt" },
      exercises: [
        "failure-function",
        "border-chain",
        "strong-failure-function",
        "kmp",
        "kmp-strong",
        "match-automaton",
      ],
    },
    {
      title: { en: "Hashing and many patterns", fr: "Hachage et motifs multiples" },
      exercises: ["rolling-hash", "karp-rabin", "karp-rabin-multi", "aho-corasick-links", "aho-corasick"],
    },
    {
      title: { en: "Compression", fr: "Compression" },
      exercises: ["prefix-code", "huffman-codes", "huffman-tree", "lzw"],
    },
  ],
});
