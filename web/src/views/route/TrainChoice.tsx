import { useRef, useState, type ReactNode } from 'react';
import type { TrainsQuery } from '../../api/generated/graphql';
import { useAction } from '../../api/use-action';
import { setParameters, useParameters } from '../../navigation/address';
import { Button } from '../../ui/Button';
import { SelectField } from '../../ui/Field';
import { FileInput } from '../../ui/FileInput';
import { Failure } from '../../ui/states';
import { readTrainFile, type TrainValues } from './train';
import { TrainForm } from './TrainForm';

const choose = (train: TrainValues): void => setParameters({ train: JSON.stringify(train), rule: null });

export function TrainChoice({
  trains,
  train,
}: {
  trains: TrainsQuery;
  train: TrainValues | null;
}): ReactNode {
  const chosen = useParameters().get('train') ?? '';
  const [editing, setEditing] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const opening = useAction();
  const isOwn = chosen !== '' && !trains.exampleTrains.some(({ id }) => id === chosen);
  return (
    <>
      <div className="train-choice">
        <SelectField
          label="Train"
          value={chosen}
          onChange={(value) => setParameters({ train: value, rule: null })}
        >
          <option value="">No train: only find a connection</option>
          {isOwn && (
            <option value={chosen}>{typeof train?.name === 'string' ? train.name : 'Your own train'}</option>
          )}
          {trains.exampleTrains.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
        <Button icon="edit" onClick={() => setEditing(true)}>
          {train ? 'Edit' : 'Describe'}
        </Button>
        <Button icon="upload" onClick={() => picker.current!.click()}>
          Open file
        </Button>
        <FileInput
          ref={picker}
          accept=".json,application/json"
          hidden
          onFile={(file) => opening.run(async () => choose(await readTrainFile(file)))}
        />
      </div>
      <Failure error={opening.error} />
      {editing && (
        <TrainForm
          fields={trains.trainFields}
          train={train ?? {}}
          onUse={choose}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}
