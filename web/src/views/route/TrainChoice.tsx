import { useRef, useState, type ReactNode } from 'react';
import { saveFile } from '../../api/download';
import type { TrainsQuery } from '../../api/generated/graphql';
import { useAction } from '../../api/use-action';
import { setParameters, useParameters } from '../../navigation/address';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { SelectField } from '../../ui/Field';
import { Failure } from '../../ui/states';
import { readTrainFile, type TrainValues } from './train';
import { TrainInput } from './TrainInput';

const choose = (train: TrainValues): void => setParameters({ train: JSON.stringify(train), rule: null });

function TrainForm({
  fields,
  train,
  onClose,
}: {
  fields: TrainsQuery['trainFields'];
  train: TrainValues;
  onClose: () => void;
}): ReactNode {
  const [draft, setDraft] = useState(train);
  const save = (): void =>
    saveFile(new Blob([`${JSON.stringify(draft, null, 2)}\n`], { type: 'application/json' }), 'train.json');
  return (
    <Dialog title="Describe the train" wide onClose={onClose}>
      <form className="stack" onSubmit={(event) => (event.preventDefault(), choose(draft), onClose())}>
        <p className="muted">
          State what you know. A rule whose fields are left empty is not checked, and the result says so.
        </p>
        <div className="train-fields">
          {fields.map((field) => (
            <TrainInput
              key={field.name}
              field={field}
              value={draft[field.name]}
              onChange={(value) => setDraft((before) => ({ ...before, [field.name]: value }))}
            />
          ))}
        </div>
        <div className="train-actions row">
          <Button icon="download" onClick={save}>
            Save as a file
          </Button>
          <Button type="submit" look="primary">
            Use this train
          </Button>
        </div>
      </form>
    </Dialog>
  );
}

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
  function open(input: HTMLInputElement): void {
    const [file] = input.files ?? [];
    input.value = '';
    if (file) opening.run(async () => choose(await readTrainFile(file)));
  }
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
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={(event) => open(event.target)}
        />
      </div>
      <Failure error={opening.error} />
      {editing && (
        <TrainForm fields={trains.trainFields} train={train ?? {}} onClose={() => setEditing(false)} />
      )}
    </>
  );
}
