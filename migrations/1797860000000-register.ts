import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Register1797860000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE register_state (
        singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
        revision integer NOT NULL DEFAULT 0,
        stamp integer NOT NULL DEFAULT 0,
        element_keys integer NOT NULL DEFAULT 0,
        catalogue text
      );
      INSERT INTO register_state DEFAULT VALUES;

      CREATE TABLE source (
        id text COLLATE "C" PRIMARY KEY,
        kind text NOT NULL CHECK (kind IN ('UPLOAD', 'FEED', 'REMOTE')),
        member_state text
      );

      CREATE TABLE version (
        revision integer PRIMARY KEY,
        source text COLLATE "C" NOT NULL REFERENCES source ON DELETE CASCADE,
        number integer NOT NULL,
        published_at timestamptz NOT NULL,
        sha256 text NOT NULL,
        file_name text NOT NULL,
        file_size bigint NOT NULL,
        default_source text NOT NULL,
        summary json NOT NULL,
        pruned boolean NOT NULL DEFAULT false,
        UNIQUE (source, number)
      );

      CREATE TABLE file_chunk (
        sha256 text NOT NULL,
        number integer NOT NULL,
        compressed boolean NOT NULL,
        bytes bytea NOT NULL,
        PRIMARY KEY (sha256, number)
      );
      ALTER TABLE file_chunk ALTER bytes SET STORAGE EXTERNAL;

      CREATE TABLE parameter_entry (
        origin integer NOT NULL,
        number integer NOT NULL,
        entry json NOT NULL,
        PRIMARY KEY (origin, number)
      );

      -- Filters read "fields" row by row, so it stays inline and uncompressed wherever it fits a page.
      CREATE TABLE parameter_block (
        hash uuid PRIMARY KEY,
        origin integer NOT NULL,
        kind smallint NOT NULL,
        fields jsonb NOT NULL,
        entries integer[] NOT NULL
      ) WITH (toast_tuple_target = 8160);

      CREATE TABLE element (
        key integer NOT NULL,
        since integer NOT NULL,
        until integer NOT NULL DEFAULT 2147483647,
        kind smallint NOT NULL,
        parent_length smallint,
        block uuid NOT NULL,
        source text COLLATE "C" NOT NULL,
        id text COLLATE "C" NOT NULL,
        fields jsonb NOT NULL,
        start_id text COLLATE "C",
        end_id text COLLATE "C",
        lead_id text COLLATE "C",
        extent double precision[],
        tags text NOT NULL,
        PRIMARY KEY (kind, id, since)
      );
      CREATE INDEX element_point_uopid ON element ((fields ->> 'uopid')) WHERE kind = 0;
      CREATE INDEX element_section_line ON element ((fields ->> 'line')) WHERE kind = 1;
      CREATE INDEX element_point_name_order
        ON element (lower(split_part(fields ->> 'name', chr(1), -1) COLLATE "C"), id) WHERE kind = 0;
      CREATE INDEX element_section_line_order
        ON element (lower(split_part(fields ->> 'line', chr(1), -1) COLLATE "C"), id) WHERE kind = 1;

      CREATE TABLE validity (
        revision integer NOT NULL REFERENCES version ON DELETE CASCADE,
        number integer NOT NULL,
        published json NOT NULL,
        valid_from text COLLATE "C",
        valid_to text COLLATE "C",
        element_keys integer[] NOT NULL,
        PRIMARY KEY (revision, number)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE validity, element, parameter_block, parameter_entry, file_chunk, version, source, register_state
    `);
  }
}
