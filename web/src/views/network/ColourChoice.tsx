import type { ReactNode } from 'react';
import { useGateway } from '../../shell/gateway';
import { OptionGroups } from '../../ui/OptionGroups';
import { THEMES } from './themes';

export function ColourChoice({
  parameter,
  onChoose,
}: {
  parameter: string;
  onChoose: (parameter: string) => void;
}): ReactNode {
  const { catalogue } = useGateway();
  // A name or an ID differs on every element, so it makes no map.
  const offered = catalogue.definitions.filter(
    (each) => each.name !== 'name' && catalogue.named(each.name) === each,
  );
  const isTheme = THEMES.some((theme) => theme.parameter === parameter);
  return (
    <section className="stack tight">
      <h2>Colour by</h2>
      <div className="chips">
        {THEMES.map((theme) => (
          <button
            key={theme.parameter}
            className="chip"
            aria-pressed={theme.parameter === parameter}
            onClick={() => onChoose(theme.parameter)}
          >
            {theme.title}
          </button>
        ))}
      </div>
      <select
        aria-label="Colour by another parameter"
        value={isTheme ? '' : parameter}
        onChange={(event) => onChoose(event.target.value)}
      >
        <option value="" disabled>
          Another parameter…
        </option>
        <OptionGroups items={offered} headingOf={({ subject }) => subject} keyOf={({ name }) => name} />
      </select>
    </section>
  );
}
