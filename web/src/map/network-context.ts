import { createContext, use } from 'react';
import type { Loaded } from '../api/use-loaded';
import type { Network } from './network';

export const NetworkContext = createContext<Loaded<Network>>({ loading: true });

/** The network on the map: today's, or that of the date in the address. */
export function useNetwork(): Loaded<Network> {
  return use(NetworkContext);
}
