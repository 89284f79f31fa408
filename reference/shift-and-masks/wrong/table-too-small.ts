// status: wrong-answer
// en: Characters with a code above 127 are lost. Codes go up to 255.
// fr: Les caractères de code supérieur à 127 sont perdus. Les codes vont jusqu’à 255.
export function shiftAndMasks(pattern: string): Int32Array {
  const masks = new Int32Array(128);
  for (let i = 0; i < pattern.length; i++) masks[pattern.charCodeAt(i)] |= 1 << i;
  return masks;
}
