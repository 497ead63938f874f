import type { GraphiQLProps } from 'graphiql';

const EXAMPLES = import.meta.glob<string>('./examples/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

type OpeningTabs = Pick<GraphiQLProps, 'defaultTabs' | 'initialQuery' | 'initialVariables'>;

/** The examples in the order of their file names, after the query that a link gives, if any. */
export function openingTabs(link: URLSearchParams): OpeningTabs {
  const examples = Object.keys(EXAMPLES)
    .sort()
    .map((path) => ({ query: EXAMPLES[path] ?? '' }));
  const query = link.get('query');
  if (!query) return { defaultTabs: examples };

  // GraphiQL takes defaultTabs on a first visit only. Later, it adds the initial query to the stored tabs.
  const variables = link.get('variables') ?? '';
  return {
    defaultTabs: [{ query, variables }, ...examples],
    initialQuery: query,
    initialVariables: variables,
  };
}
