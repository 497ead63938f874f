import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An element, once for each span of revisions in which nothing but its validity dates changed. */
@Entity('element')
export class ElementEntity {
  /** Its index in ELEMENT_KINDS. */
  @PrimaryColumn('smallint') kind!: number;
  @PrimaryColumn('text') id!: string;
  @PrimaryColumn('integer') since!: number;
  /** The first revision without it; the largest integer while it is current. */
  @Column('integer') until!: number;
  /** A short name for this row, for the validity table. */
  @Column('integer') key!: number;
  @Column('text') source!: string;
  /** The parent's id is the first so many characters of this one. */
  @Column('smallint', { name: 'parent_length', nullable: true }) parentLength!: number | null;
  @Column('uuid') block!: string;
  /** The fixed tags as published, in JSON. */
  @Column('text') tags!: string;
  /** Derived from the tags, for filters: see filter-document.ts. */
  @Column('jsonb') fields!: object;
  /** Sections: the ids that their end points have, or would have, in the same source. */
  @Column('text', { name: 'start_id', nullable: true }) startId!: string | null;
  @Column('text', { name: 'end_id', nullable: true }) endId!: string | null;
  /** Tunnels: the entry that stands for the whole tunnel. */
  @Column('text', { name: 'lead_id', nullable: true }) leadId!: string | null;
  /** Points and sections: longitude and latitude of the start, then of the end. */
  @Column('double precision', { array: true, nullable: true }) extent!: (number | null)[] | null;
}
