import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A user and their one token. A revoked user keeps the row. */
@Entity('account')
export class AccountEntity {
  /** The name in lower case, so that no two users differ by case alone. */
  @PrimaryColumn('text') key!: string;
  @Column('text') name!: string;
  @Column('text') role!: string;
  @Column('text', { array: true }) sources!: string[];
  @Column('text', { name: 'token_hash' }) tokenHash!: string;
  @Column('timestamptz', { name: 'issued_at' }) issuedAt!: Date;
  @Column('timestamptz', { name: 'expires_at', nullable: true }) expiresAt!: Date | null;
  @Column('timestamptz', { name: 'revoked_at', nullable: true }) revokedAt!: Date | null;
}
