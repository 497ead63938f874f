import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { DatasetSummary } from '../../register/model';

/** The table is also the event log: subscribers read it in revision order. */
@Entity('version')
export class VersionEntity {
  @PrimaryColumn('integer') revision!: number;
  @Column('text') source!: string;
  @Column('integer') number!: number;
  @Column('timestamptz', { name: 'published_at' }) publishedAt!: Date;
  @Column('text') sha256!: string;
  @Column('text', { name: 'file_name' }) fileName!: string;
  @Column('bigint', { name: 'file_size' }) fileSize!: string;
  /** The source that the file's content implies, so that a known file is placed without being parsed. */
  @Column('text', { name: 'default_source' }) defaultSource!: string;
  @Column('json') summary!: DatasetSummary;
  @Column('boolean') pruned!: boolean;
}
