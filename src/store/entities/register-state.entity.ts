import { Column, Entity, PrimaryColumn } from 'typeorm';

/** One row. Whoever changes the register locks it first, so revisions are given in commit order. */
@Entity('register_state')
export class RegisterStateEntity {
  @PrimaryColumn('boolean') singleton!: boolean;
  @Column('integer') revision!: number;
  /** Rises with every change to sources or versions, so that replicas can tell when their ledger is old. */
  @Column('integer') stamp!: number;
  /** How many element keys have been given out. */
  @Column('integer', { name: 'element_keys' }) elementKeys!: number;
  /** The fingerprint of the catalogue that the `fields` columns were derived with. */
  @Column('text', { nullable: true }) catalogue!: string | null;
}
