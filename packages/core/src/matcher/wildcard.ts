/**
 * Compiles a pattern in which `*` is any run of characters. With `whole` the text must end where the pattern does;
 * without it the pattern is a prefix. Each literal piece is placed at its leftmost position, which is always right
 * for this grammar, so nothing is ever tried twice.
 */
export function wildcard(pattern: string, whole: boolean): (text: string) => boolean {
  const [head = '', ...pieces] = pattern.split('*');
  if (pieces.length === 0) return whole ? (text) => text === head : (text) => text.startsWith(head);
  const tail = whole ? (pieces.pop() ?? '') : '';
  return (text) => {
    if (!text.startsWith(head)) return false;
    let position = head.length;
    for (const piece of pieces) {
      const found = text.indexOf(piece, position);
      if (found < 0) return false;
      position = found + piece.length;
    }
    return text.length - position >= tail.length && text.endsWith(tail);
  };
}
