import { DatasetError } from '../rinf-xml';
import { refusedResult, Validation, type ValidationResult } from '../validation';
import { readIdentified, type ReadOptions } from './read-identified';

export interface FileValidation extends ValidationResult {
  /** Null where the file was refused. */
  readonly memberState: string | null;
}

/** The findings that publishing this file would give, without a database. A refusal is its one ERROR. */
export async function validateFile(path: string, options?: ReadOptions): Promise<FileValidation> {
  try {
    const { memberState, consumer } = await readIdentified(path, () => new Validation(), options);
    return { memberState, ...consumer.finish(memberState) };
  } catch (error) {
    if (!(error instanceof DatasetError)) throw error;
    return { memberState: null, ...refusedResult(error) };
  }
}
