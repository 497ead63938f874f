import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A distinct list of parameter entries, stored once for all elements, versions and sources. */
@Entity('parameter_block')
export class ParameterBlockEntity {
  @PrimaryColumn('uuid') hash!: string;
  /** The revision that first held it. `entries` are numbers of that revision's parameter entries. */
  @Column('integer') origin!: number;
  @Column('smallint') kind!: number;
  /** Derived from the entries, for filters: see filter-document.ts. */
  @Column('jsonb') fields!: object;
  @Column('integer', { array: true }) entries!: number[];
}
