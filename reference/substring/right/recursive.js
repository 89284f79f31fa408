function sub_string(text, start, length) {
  return length == 0 ? "" : text.charAt(start) + sub_string(text, start + 1, length - 1);
}
