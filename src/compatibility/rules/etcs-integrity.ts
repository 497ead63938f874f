import { judgeEquipment } from '../comparisons/equipment';
import { underEtcs } from '../comparisons/protection-systems';
import type { Datum } from '../published';

export const etcsIntegrity = underEtcs<Datum<boolean>>({
  name: 'etcs-integrity',
  title: 'Train integrity confirmation',
  parameters: ['trainIntegrityOnBoardRequired'],
  needs: ['trainIntegrityConfirmation'],
  read: ({ track }) => track.anyTrue('trainIntegrityOnBoardRequired', 'need for integrity confirmation'),
  judge: (train, demanded) =>
    judgeEquipment('on-board integrity confirmation', train.trainIntegrityConfirmation!, demanded),
});
