import { Column, Entity, PrimaryColumn } from 'typeorm';

/** At most one row: the name by which other gateways tell this one apart, shared by its replicas. */
@Entity('gateway')
export class GatewayEntity {
  @PrimaryColumn('boolean') singleton!: boolean;
  @Column('uuid') id!: string;
}
