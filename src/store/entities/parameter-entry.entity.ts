import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ParameterEntry } from '../../catalogue';

/** A distinct parameter tag, numbered within the revision whose new blocks use it. */
@Entity('parameter_entry')
export class ParameterEntryEntity {
  @PrimaryColumn('integer') origin!: number;
  @PrimaryColumn('integer') number!: number;
  @Column('json') entry!: ParameterEntry;
}
