import type { MouseEvent, ReactNode } from 'react';
import { download, onThisHost } from '../api/download';
import { useAction } from '../api/use-action';
import { useGateway } from '../shell/gateway';
import { Icon, type IconName } from './Icon';
import { Failure } from './states';

interface FileProps {
  url: string;
  /** What it is saved as where the gateway is private. */
  name: string;
  icon?: IconName;
  /** A page to look at, not a file to keep. */
  page?: boolean;
  children: ReactNode;
}

/** A plain link, which the browser streams to disk, unless the gateway wants a token with it. */
export function FileLink({ url, name, icon = 'download', page, children }: FileProps): ReactNode {
  const { settings } = useGateway();
  const action = useAction();
  function fetchInstead(event: MouseEvent): void {
    if (!settings.private) return;
    event.preventDefault();
    if (!action.busy) action.run(() => download(url, name));
  }
  return (
    <>
      <a
        className="button plain"
        href={onThisHost(url)}
        aria-busy={action.busy}
        onClick={fetchInstead}
        {...(page ? { target: '_blank' } : { download: '' })}
      >
        <Icon name={icon} />
        {children}
      </a>
      <Failure error={action.error} />
    </>
  );
}
