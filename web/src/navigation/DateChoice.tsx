import type { ReactNode } from 'react';
import { Field } from '../ui/Field';
import { SettledInput } from '../ui/SettledInput';
import { setParameters } from './address';
import { useAsOf } from './as-of';

export function DateChoice(): ReactNode {
  const { date } = useAsOf();
  return (
    <Field label="Map as of">
      {(id) => (
        <SettledInput
          id={id}
          type="date"
          max="9999-12-31"
          value={date ?? ''}
          onSettle={(day) => setParameters({ date: day })}
        />
      )}
    </Field>
  );
}
