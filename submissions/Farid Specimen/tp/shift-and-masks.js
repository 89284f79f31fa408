function shiftAndMasks(pattern) {
  const masks = {};
  for (let i = 0; i < pattern.length; i++) masks[pattern[i]] |= 1 << i;
  console.log(masks);
}
