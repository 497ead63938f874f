import { compatible, conditional, incompatible, lacking, nothingImposed, type Judgement } from '../judgement';
import { isGap, type Datum } from '../published';

/** Something that a track may demand and a train may have. `condition` lets it run without. */
export function judgeEquipment(
  equipment: string,
  fitted: boolean,
  demanded: Datum<boolean>,
  condition?: string,
): Judgement {
  const offered = (): string[] => [fitted ? equipment : 'none'];
  if (isGap(demanded) && demanded.reason !== 'NOT_APPLICABLE') return lacking(demanded, offered);
  if (demanded !== true) return nothingImposed(`The track does not call for ${equipment}.`);
  const judge = fitted ? compatible : condition ? conditional : incompatible;
  const outcome = fitted ? 'has' : `lacks${condition ? `: ${condition}` : ''}`;
  return judge(() => ({
    message: `The track calls for ${equipment}, which the train ${outcome}.`,
    required: [equipment],
    offered: offered(),
  }));
}
