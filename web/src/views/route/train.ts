import type { TrainsQuery } from '../../api/generated/graphql';

/** The gateway checks a train's fields, and names any that is wrong. */
export type TrainValues = Readonly<Record<string, unknown>>;

// A train travels in the address, which servers and proxies keep short.
const LONGEST_TRAIN = 5_000;
const LARGEST_FILE = 100_000;

function parseTrain(text: string): TrainValues {
  const train: unknown = JSON.parse(text);
  if (typeof train !== 'object' || train === null || Array.isArray(train))
    throw new Error('It must hold one JSON object.');
  if (JSON.stringify(train).length > LONGEST_TRAIN)
    throw new Error(`It is longer than ${LONGEST_TRAIN} characters.`);
  return train as TrainValues;
}

/** The address holds an example's id, or a whole train as JSON. */
export function trainInAddress(
  text: string | null,
  examples: TrainsQuery['exampleTrains'],
): TrainValues | Error | null {
  if (!text) return null;
  try {
    return examples.find(({ id }) => id === text)?.train ?? parseTrain(text);
  } catch {
    return new Error(
      'The train in this address cannot be read; the address may have been cut short. Choose a train again.',
    );
  }
}

/** Windows tools save JSON as UTF-16 or Windows-1252 as readily as UTF-8. */
function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export async function readTrainFile(file: File): Promise<TrainValues> {
  try {
    if (file.size > LARGEST_FILE) throw new Error('It is far too large.');
    return parseTrain(decode(new Uint8Array(await file.arrayBuffer())));
  } catch (cause) {
    throw new Error(`${file.name} is not a train file. ${(cause as Error).message}`, { cause });
  }
}
