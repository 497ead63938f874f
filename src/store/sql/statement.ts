/** Collects a statement's parameters and hands out table aliases. Values never enter the SQL text. */
export class Statement {
  readonly values: unknown[] = [];
  private aliases = 0;

  bind(value: unknown, type: string): string {
    return `$${this.values.push(withoutNul(value))}::${type}`;
  }

  alias(prefix: string): string {
    return `${prefix}${this.aliases++}`;
  }
}

/** PostgreSQL refuses NUL in text. U+FFFF stands in: XML allows neither, so neither matches anything stored. */
function withoutNul(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll('\0', '\uFFFF');
  return Array.isArray(value) ? value.map(withoutNul) : value;
}
