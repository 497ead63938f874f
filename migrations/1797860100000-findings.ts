import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Findings1797860100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // The content is compressed already, and is kept out of line so that a scan of counts or roots skips it.
    await runner.query(`
      CREATE TABLE finding_page (
        revision integer NOT NULL REFERENCES version ON DELETE CASCADE,
        number integer NOT NULL,
        counts jsonb NOT NULL,
        roots integer[] NOT NULL,
        content bytea NOT NULL,
        PRIMARY KEY (revision, number)
      );
      ALTER TABLE finding_page ALTER content SET STORAGE EXTERNAL, ALTER roots SET STORAGE MAIN;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE finding_page');
  }
}
