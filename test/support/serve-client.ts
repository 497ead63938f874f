import type { Answer } from './gateway';

/** A GraphQL request to the gateway at `url`, errors included. */
export async function ask(
  url: string,
  query: string,
  variables?: object,
  signal?: AbortSignal,
): Promise<Answer> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
    signal,
  });
  return JSON.parse(await response.text());
}

export async function statusAt(url: string): Promise<number> {
  const response = await fetch(url);
  await response.arrayBuffer();
  return response.status;
}

/** Prometheus text as values by series, such as `rinf_subscribers{transport="sse"}`. */
export async function scrape(url: string): Promise<Record<string, number>> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Object.fromEntries(
    [...text.matchAll(/^([a-z].*) (\S+)$/gm)].map(([, series, value]) => [series, Number(value)]),
  );
}
