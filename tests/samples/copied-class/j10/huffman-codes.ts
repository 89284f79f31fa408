// Aim: To generate Huffman codes using greedy method
class HuffmanNode {
  character: string;
  frequency: number;
  left: HuffmanNode | null;
  right: HuffmanNode | null;

  constructor(character: string, frequency: number, left: HuffmanNode | null, right: HuffmanNode | null) {
    this.character = character;
    this.frequency = frequency;
    this.left = left;
    this.right = right;
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  let output = new Map<string, string>();
  if (text === "") {
    return output;
  }

  // Step 1: calculate frequency of each character
  let frequencyMap = new Map<string, number>();
  for (let i = 0; i < text.length; i++) {
    if (frequencyMap.has(text[i])) {
      frequencyMap.set(text[i], frequencyMap.get(text[i])! + 1);
    } else {
      frequencyMap.set(text[i], 1);
    }
  }

  // Step 2: only one character is there
  if (frequencyMap.size === 1) {
    output.set(text[0], "0");
    return output;
  }

  // Step 3: create the leaf nodes
  let queue: HuffmanNode[] = [];
  for (let [key, value] of frequencyMap) {
    queue.push(new HuffmanNode(key, value, null, null));
  }

  // Step 4: combine two minimum nodes till one is remaining
  while (queue.length > 1) {
    queue.sort((a, b) => a.frequency - b.frequency);
    let first: HuffmanNode = queue.shift()!;
    let second: HuffmanNode = queue.shift()!;
    let sum: number = first.frequency + second.frequency;
    queue.push(new HuffmanNode("", sum, first, second));
  }

  // Step 5: left edge is 0 and right edge is 1
  generateCodes(queue[0], "", output);
  return output;
}

function generateCodes(root: HuffmanNode | null, code: string, output: Map<string, string>): void {
  if (root === null) {
    return;
  }
  if (root.left === null && root.right === null) {
    output.set(root.character, code);
    return;
  }
  generateCodes(root.left, code + "0", output);
  generateCodes(root.right, code + "1", output);
}
