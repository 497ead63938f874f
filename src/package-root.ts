import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder that holds package.json, whether this file runs from src/ or from dist/src/. */
export const PACKAGE_ROOT: string = existsSync(join(__dirname, '..', 'package.json'))
  ? dirname(__dirname)
  : dirname(dirname(__dirname));
