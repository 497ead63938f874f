import type { FieldValues, Item } from './model';
import { readBoolean, withPlainMinus } from './spelling';
import {
  code,
  compound,
  decimal,
  integer,
  readParts,
  text,
  yesNo,
  type Part,
  type ValueType,
} from './value-types';

const speed = integer('NNN', 'km/h', 1, 500);
const kilometre = decimal('', 'km');

const LOAD_PARTS: readonly Part[] = [
  {
    name: 'category',
    title: 'Line category of EN 15528, or route availability',
    value: code('load-capability-line-categories'),
    required: true,
  },
  { name: 'speed', title: 'Speed up to which the category holds', value: speed },
];
export const loadCapability = compound('LoadCapability', '[category] [NNN]', LOAD_PARTS, {
  read(value) {
    // Only this shape: any other word would pass for a category that is in no list.
    const match = /^(\w+)(?:(?:,?[\s+;/|]+|-)([\d.,]+))?$/.exec(value);
    return match && readParts(LOAD_PARTS, match.slice(1));
  },
});

const GRADIENT_PARTS: readonly Part[] = [
  {
    name: 'gradient',
    title: 'Gradient, positive where the track rises',
    value: decimal('±NN.N', 'mm/m', -150, 150),
    required: true,
  },
  { name: 'kilometre', title: 'Place on the line where this gradient begins', value: kilometre },
];

function readGradients(published: string): Item | Item[] | null {
  const value = withPlainMinus(published);
  if (!value.includes('(')) return readParts(GRADIENT_PARTS, [value]);
  const pairs = value.split(')').map((pair) => pair.replace(/^[\s;,|]+/, ''));
  if (pairs.pop() !== '') return null;
  const items = pairs.map((pair) => (pair.includes('(') ? readParts(GRADIENT_PARTS, pair.split('(')) : null));
  if (!items.every((item) => item !== null)) return null;
  return items.length === 1 ? items[0]! : items;
}

export const gradientProfile = compound('GradientChange', '[±NN.N]([NNN.NNN]), repeated', GRADIENT_PARTS, {
  read: readGradients,
  canonical(item) {
    const { gradient, kilometre: place } = item as { gradient: number; kilometre?: number };
    return place === undefined ? `${gradient}` : `${gradient}(${place})`;
  },
});

export const verticalRadius = compound('VerticalRadius', '[NNN+NNN]', [
  { name: 'crest', title: 'Smallest radius over a crest', value: integer('NNN', 'm'), required: true },
  { name: 'hollow', title: 'Smallest radius through a hollow', value: integer('NNN', 'm') },
]);

export const raisedPantographs = compound('RaisedPantographs', '[N] [NNN] [NNN]', [
  {
    name: 'count',
    title: 'Most pantographs that a train may raise',
    value: integer('N', undefined, 1, 9),
    required: true,
  },
  { name: 'spacing', title: 'Least distance between neighbouring heads', value: decimal('NNN', 'm') },
  { name: 'speed', title: 'Speed for which this holds', value: speed },
]);

export const stripMaterial = compound('ContactStripMaterial', '[material] [NN]', [
  {
    name: 'material',
    title: 'Material of the strip',
    value: code('contact-strip-materials'),
    required: true,
  },
  { name: 'metallicContent', title: 'Most metal in impregnated carbon', value: decimal('NNN', '%', 0, 100) },
]);

export const axleLoadByCategory = compound('AxleLoadByCategory', '[N.N] [category]', [
  { name: 'load', title: 'Least axle load', value: decimal('N.N', 't', 0.5, 30), required: true },
  { name: 'category', title: 'Vehicles that it holds for', value: code('min-axle-load-vehicle-categories') },
]);

const LIMITATION_PARTS: readonly Part[] = [
  { name: 'applies', title: 'Whether train detection is limited here', value: yesNo },
  { name: 'limitation', title: 'Kind of limitation', value: code('train-detection-numbers') },
];
export const detectionLimitation = compound('DetectionLimitation', '[Y/N] [limitation]', LIMITATION_PARTS, {
  read(value) {
    const words = value.split(/[\s+;,/|]+/);
    return readParts(LIMITATION_PARTS, readBoolean(words[0]) === null ? [undefined, ...words] : words);
  },
});

// Each with the words that announce it, in the order in which parts without words stand.
const SEPARATION_PARTS: readonly (Part & { readonly words: string })[] = [
  { name: 'length', words: 'length', title: 'Length of the separation section', value: decimal('NNN', 'm') },
  {
    name: 'switchOffBreaker',
    words: 'switch off breaker',
    title: 'Whether the main circuit breaker must be opened',
    value: yesNo,
  },
  {
    name: 'lowerPantograph',
    words: 'lower pantograph',
    title: 'Whether pantographs must be lowered',
    value: yesNo,
  },
  {
    name: 'changeSupplySystem',
    words: 'change supply system',
    title: 'Whether the supply system changes',
    value: yesNo,
  },
  { name: 'kilometre', words: 'km', title: 'Place on the line', value: kilometre },
  {
    name: 'distanceType',
    words: 'distance type',
    title: 'MIN or MAX: whether the length is the inner or the outer one',
    value: { ...text, read: (value) => value.toUpperCase() },
  },
];

function readSeparation(value: string): FieldValues | null {
  const texts: string[] = [];
  let next = 0;
  const clauses = value
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/km ?\+/, 'km ')
    .split(/[+;]/);
  for (const clause of clauses.map((piece) => piece.trim()).filter(Boolean)) {
    const named = SEPARATION_PARTS.findIndex(({ words }) => clause.startsWith(words));
    const index = named < 0 ? next : named;
    if (texts[index] !== undefined) return null;
    texts[index] =
      named < 0 ? clause : clause.slice(SEPARATION_PARTS[named]!.words.length).replace(/^[ :=]+/, '');
    next = index + 1;
  }
  return texts.some(Boolean) ? readParts(SEPARATION_PARTS, texts) : null;
}

export function separation(format: string): ValueType {
  return compound('SeparationSection', format, SEPARATION_PARTS, {
    read: readSeparation,
    canonical: (item) =>
      SEPARATION_PARTS.flatMap(({ name, words }) => {
        const part = (item as FieldValues)[name];
        if (part === undefined) return [];
        return `${words} ${typeof part === 'boolean' ? (part ? 'Y' : 'N') : String(part)}`;
      }).join(' + '),
  });
}
