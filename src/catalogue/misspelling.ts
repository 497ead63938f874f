const SHORTEST_GUESSED = 8;

/** An XML ID without its letter case, padding and separators. */
export function idKey(xmlId: string): string {
  return xmlId.toLowerCase().replace(/[\s_.-]/g, '');
}

/** One letter is added, dropped or replaced, or two neighbours are swapped. */
function oneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const rest = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2));
}

/** Whether a key is one slip away from a known one, and could not as well mean its opposite or its sibling. */
export function isTypoOf(key: string, known: string): boolean {
  if (key.length < SHORTEST_GUESSED || !oneEditApart(key, known)) return false;
  // Umax1 is another voltage than Umax2.
  if (key.replace(/\D/g, '') !== known.replace(/\D/g, '')) return false;
  const opposite = known.replace(/min|max/, (word) => (word === 'min' ? 'max' : 'min'));
  return opposite === known || !oneEditApart(key, opposite);
}
