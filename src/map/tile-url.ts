import { RegisterError } from '../register/errors';

// Narrower than what URL accepts, because the origin goes into a header as it is.
const ORIGIN = /^https?:\/\/[a-z0-9]([a-z0-9.-]*[a-z0-9])?(:\d{1,5})?(?=\/)/i;

/** The one host that a raster tile template needs. Throws for a template that cannot work. */
export function tileOrigin(template: string): string {
  const origin = ORIGIN.exec(template)?.[0];
  if (origin && ['{z}', '{x}', '{y}'].every((part) => template.includes(part))) return origin;
  throw new RegisterError(
    'BAD_USER_INPUT',
    'The tile URL must name one http or https host, and hold {z}, {x} and {y}, as in https://tiles.example.org/{z}/{x}/{y}.png.',
  );
}
