import { createContext, use } from 'react';
import type { ExplorerSettings } from '../../../src/map/formats';
import type { GatewayQuery } from '../api/generated/graphql';
import type { Catalogue } from '../catalogue/catalogue';

/** What every view may rely on. */
export interface Gateway extends GatewayQuery {
  readonly settings: ExplorerSettings;
  readonly catalogue: Catalogue;
}

export const GatewayContext = createContext<Gateway | null>(null);

export function useGateway(): Gateway {
  return use(GatewayContext)!;
}
