import type { ReactNode } from 'react';
import { request } from '../../api/client';
import { RuleFindingsDocument } from '../../api/generated/graphql';
import { usePages } from '../../api/use-pages';
import { placeKeyOf, withinPlace } from '../../catalogue/ids';
import { linkTo } from '../../navigation/address';
import { Link } from '../../navigation/Link';
import { formatNumber } from '../../ui/format';
import { Pager } from '../../ui/Pager';
import { Await } from '../../ui/states';

const PAGE_SIZE = 10;

export function RuleFindings({ source, rule }: { source: string; rule: string }): ReactNode {
  const page = usePages(
    `${source} ${rule}`,
    async (after, signal) =>
      (await request(RuleFindingsDocument, { source, rule, first: PAGE_SIZE, after }, { signal })).findings,
  );
  return (
    <Await loaded={page} what="the findings">
      {({ nodes, totalCount }) => (
        <>
          <ul className="entries">
            {nodes.map(({ message, elementId, line }, index) => (
              <li key={index}>
                {message}
                <small className="row">
                  {elementId && (
                    <Link to={linkTo('/detail', { id: elementId, tab: 'findings', date: null })}>
                      {placeKeyOf(elementId)} {withinPlace(elementId)}
                    </Link>
                  )}
                  {line && <span>line {formatNumber(line)} of the file</span>}
                </small>
              </li>
            ))}
          </ul>
          <Pager paging={page.paging} size={PAGE_SIZE} total={totalCount} />
        </>
      )}
    </Await>
  );
}
