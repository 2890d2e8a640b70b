/** Words joined by spaces, in lines that are no longer than they need be. */
export function filled(words: readonly string[], width = 110): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
