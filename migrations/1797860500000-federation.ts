import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Federation1797860500000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE gateway (
        singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
        id uuid NOT NULL
      );

      CREATE TABLE source_link (
        source text COLLATE "C" PRIMARY KEY REFERENCES source ON DELETE CASCADE,
        url text NOT NULL,
        token_env text,
        every_seconds integer,
        upstream text[] NOT NULL DEFAULT '{}'
      );

      CREATE TABLE feed_poll (
        source text COLLATE "C" PRIMARY KEY REFERENCES source_link ON DELETE CASCADE,
        due_at timestamptz NOT NULL DEFAULT now(),
        claim uuid,
        polled_at timestamptz,
        outcome text,
        message text,
        seen json
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE feed_poll, source_link, gateway');
  }
}
