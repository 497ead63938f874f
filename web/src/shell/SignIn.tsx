import { useState, type FormEvent, type ReactNode } from 'react';
import { request } from '../api/client';
import { GatewayDocument } from '../api/generated/graphql';
import { setToken } from '../api/session';
import { useAction } from '../api/use-action';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { InputField } from '../ui/Field';
import { inWords } from '../ui/format';
import { Icon } from '../ui/Icon';
import { Failure } from '../ui/states';
import { useGateway } from './gateway';

export function SignInForm({ onDone }: { onDone?: () => void }): ReactNode {
  const action = useAction();
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const given = String(new FormData(event.currentTarget).get('token')).trim();
    action.run(async () => {
      if (!/^[!-~]+$/.test(given))
        throw new Error('That is not a token. Paste it exactly as you received it.');
      await request(GatewayDocument, {}, { as: given });
      setToken(given);
      onDone?.();
    });
  }
  return (
    <form className="stack" onSubmit={submit}>
      <InputField
        label="Access token"
        hint="An administrator issues tokens. Yours is kept only until you close this tab."
        name="token"
        type="password"
        autoComplete="off"
        required
      />
      <Failure error={action.error} />
      <Button type="submit" look="primary" disabled={action.busy}>
        Sign in
      </Button>
    </form>
  );
}

export function Account(): ReactNode {
  const { viewer } = useGateway();
  const [open, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <button className="top-link" onClick={() => setOpen(true)}>
        <Icon name="user" />
        <span>{viewer?.name ?? 'Sign in'}</span>
      </button>
      {open && (
        <Dialog title={viewer?.name ?? 'Sign in'} onClose={close}>
          {viewer ? (
            <div className="stack">
              <p>
                {inWords(viewer.role)}
                {viewer.sources.length > 0 && ` of ${viewer.sources.join(', ')}`}
              </p>
              <Button onClick={() => (setToken(null), close())}>Sign out</Button>
            </div>
          ) : (
            <SignInForm onDone={close} />
          )}
        </Dialog>
      )}
    </>
  );
}
