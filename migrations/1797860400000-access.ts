import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Access1797860400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE account (
        key text COLLATE "C" PRIMARY KEY,
        name text NOT NULL,
        role text NOT NULL CHECK (role IN ('ADMIN', 'PUBLISHER', 'READER')),
        sources text[] NOT NULL,
        token_hash text NOT NULL,
        issued_at timestamptz NOT NULL,
        expires_at timestamptz,
        revoked_at timestamptz
      );

      CREATE TABLE audit_entry (
        id bigserial PRIMARY KEY,
        time timestamptz NOT NULL,
        user_name text,
        address text,
        action text NOT NULL,
        outcome text NOT NULL,
        subject text,
        detail text
      );
      CREATE INDEX audit_entry_by_time ON audit_entry (time, id);
      CREATE INDEX audit_entry_by_user ON audit_entry (lower(user_name), time, id);

      CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN RAISE EXCEPTION 'The audit log is append-only.'; END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entry
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE audit_entry, account; DROP FUNCTION refuse_audit_change');
  }
}
