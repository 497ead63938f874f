import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import './page.css';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { openingTabs } from './opening-tabs';
import { gatewayTransport } from './transport';

createRoot(document.getElementById('graphiql')!).render(
  <GraphiQL
    brand="rinf-gateway"
    transport={gatewayTransport(new URL('/graphql', location.href))}
    defaultQuery=""
    {...openingTabs(new URLSearchParams(location.search))}
  />,
);
