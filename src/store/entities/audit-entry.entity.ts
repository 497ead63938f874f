import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

/** A trigger refuses every UPDATE, DELETE and TRUNCATE. */
@Entity('audit_entry')
export class AuditEntryEntity {
  @PrimaryGeneratedColumn({ type: 'bigint' }) id!: string;
  @Column('timestamptz') time!: Date;
  @Column('text', { name: 'user_name', nullable: true }) user!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text') action!: string;
  @Column('text') outcome!: string;
  @Column('text', { nullable: true }) subject!: string | null;
  @Column('text', { nullable: true }) detail!: string | null;
}
