import { findRoute } from '../../compatibility/route/find-route';
import { readQuestion, type RouteRequest } from '../../compatibility/route/question';
import type { At } from '../../register/view';
import { AT_ARGUMENT } from '../lists/at.input';
import { addQuery } from '../schema/declare';
import { ROUTE_ARGUMENTS, ROUTE_WEIGHT, RouteType } from './route.types';

addQuery<RouteRequest & { at?: At }>('route', {
  type: () => RouteType,
  description:
    'Finds a route that a train can take, across borders and sources, or shows what keeps it from one.',
  args: { ...ROUTE_ARGUMENTS, at: AT_ARGUMENT },
  cost: { weight: ROUTE_WEIGHT },
  resolve: (_, args, { reader }) => findRoute(reader.view(args.at), readQuestion(args)),
});
