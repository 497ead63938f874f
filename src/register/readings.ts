import { readParameters, type ElementKind, type ParameterEntry, type ParameterReading } from '../catalogue';

const readings = new WeakMap<readonly ParameterEntry[], Partial<Record<ElementKind, ParameterReading>>>();

/** `readParameters`, done once for each distinct array of entries. */
export function readingOf(kind: ElementKind, entries: readonly ParameterEntry[]): ParameterReading {
  let byKind = readings.get(entries);
  if (!byKind) readings.set(entries, (byKind = {}));
  return (byKind[kind] ??= readParameters(kind, entries));
}
