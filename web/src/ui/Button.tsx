import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon';

interface Props extends ComponentProps<'button'> {
  icon?: IconName;
  look?: 'primary' | 'plain' | 'quiet' | 'danger';
  /** The name of a button that shows only its icon. */
  label?: string;
}

export function Button({ icon, look = 'plain', label, children, ...rest }: Props): ReactNode {
  const className = `button ${look} ${children ? '' : 'icon-only'}`;
  return (
    <button type="button" className={className} aria-label={label} title={label} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
