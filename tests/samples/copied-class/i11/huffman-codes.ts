// Exercise 4 - Huffman

interface Branch {
  letter: string;
  count: number;
  children: Branch[]; // empty for a leaf
}

export function huffmanCodes(text: string): Map<string, string> {
  const codeTable = new Map<string, string>();

  // Step 1: count the letters
  let branches: Branch[] = [];
  for (const letter of text.split("")) {
    const existing = branches.find((branch) => branch.letter === letter);
    if (existing) {
      existing.count++;
    } else {
      branches.push({ letter: letter, count: 1, children: [] });
    }
  }

  // Edge cases from the statement
  if (branches.length === 0) {
    return codeTable;
  }
  if (branches.length === 1) {
    codeTable.set(branches[0].letter, "1");
    return codeTable;
  }

  // Step 2: lightest first, then keep gluing the first two together
  branches.sort((first, second) => first.count - second.count);
  while (branches.length > 1) {
    const glued: Branch = {
      letter: "",
      count: branches[0].count + branches[1].count,
      children: [branches[0], branches[1]],
    };
    branches = [...branches.slice(2), glued];
  }

  // Step 3: go down the tree (child 0 adds a 0, child 1 adds a 1)
  const explore = (branch: Branch, codeSoFar: string) => {
    if (branch.children.length === 0) {
      codeTable.set(branch.letter, codeSoFar);
    }
    branch.children.forEach((child, index) => explore(child, codeSoFar + index));
  };
  explore(branches[0], "");

  return codeTable;
}
