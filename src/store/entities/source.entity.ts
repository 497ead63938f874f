import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { SourceKind } from '../../register/model';

@Entity('source')
export class SourceEntity {
  @PrimaryColumn('text') id!: string;
  @Column('text') kind!: SourceKind;
  @Column('text', { name: 'member_state', nullable: true }) memberState!: string | null;
}
