// Places a tree's nodes: leaves side by side, each parent above the middle of its children.
import { clip, visible } from "../../base/text.ts";
import type { TreeNode } from "../../course/figure.ts";

interface DrawnNode {
  x: number;
  y: number;
  label?: string;
  weight?: string;
  /** A labelled node is a box; the others are circles. */
  box?: { left: number; width: number };
}

interface DrawnEdge {
  from: DrawnNode;
  to: DrawnNode;
  label: string;
  middle: { x: number; y: number };
}

export interface TreeDrawing {
  width: number;
  height: number;
  nodes: DrawnNode[];
  edges: DrawnEdge[];
  cut: boolean;
}

const maxDepth = 16;
const maxNodes = 127;
const levelHeight = 64;
const margin = 20;
const leafGap = 32;

function shortLabel(label: string): string {
  return clip(visible(label).replaceAll(" ", "␣"), 10) || "ε";
}

export function drawTree(root: TreeNode): TreeDrawing {
  const drawing: TreeDrawing = { width: 0, height: 0, nodes: [], edges: [], cut: false };
  let room = maxNodes - 1;

  function place({ label, weight, children = [] }: TreeNode, depth: number): DrawnNode {
    const cut = children.length > 0 && (depth === maxDepth || children.length > room);
    const branches = cut ? [] : children;
    room -= branches.length;
    drawing.cut ||= cut;
    const below = branches.map(({ node }) => place(node, depth + 1));
    const text = cut ? "…" : label === undefined ? undefined : shortLabel(label);
    const width = Math.max(28, 14 + 9 * (text?.length ?? 0));
    const x = below.length > 0 ? (below[0].x + below[below.length - 1].x) / 2 : drawing.width + (width + leafGap) / 2;
    if (below.length === 0) drawing.width += width + leafGap;
    const y = margin + depth * levelHeight;
    const box = text === undefined ? undefined : { left: -width / 2, width };
    const drawn = { x, y, label: text, weight: weight?.toString(), box };
    drawing.nodes.push(drawn);
    drawing.height = Math.max(drawing.height, y + 2 * margin);
    for (const [index, to] of below.entries()) {
      const middle = { x: (x + to.x) / 2, y: (y + to.y) / 2 };
      drawing.edges.push({ from: drawn, to, label: shortLabel(branches[index].edge), middle });
    }
    return drawn;
  }

  place(root, 0);
  return drawing;
}
