-- What someone would build by hand for these queries: typed columns, integer keys, an index for each access.
CREATE TABLE station (
  id integer PRIMARY KEY,
  uopid text COLLATE "C" NOT NULL,
  name text NOT NULL,
  type_code text,
  type_label text,
  latitude double precision,
  longitude double precision
);
CREATE INDEX ON station (uopid, id);

CREATE TABLE station_track (
  id integer PRIMARY KEY,
  station_id integer NOT NULL REFERENCES station,
  name text NOT NULL
);
CREATE INDEX ON station_track (station_id, id);

CREATE TABLE platform (
  id integer PRIMARY KEY,
  station_track_id integer NOT NULL REFERENCES station_track,
  name text NOT NULL,
  length_of_platform double precision,
  height_code text,
  height_label text
);
CREATE INDEX ON platform (station_track_id, id);

CREATE TABLE section (
  id integer PRIMARY KEY,
  line text NOT NULL,
  start_uopid text NOT NULL,
  end_uopid text NOT NULL,
  start_id integer REFERENCES station,
  end_id integer REFERENCES station,
  length_km double precision
);
CREATE INDEX ON section (start_id);
CREATE INDEX ON section (end_id);
CREATE INDEX ON section (length_km);

CREATE TABLE track (
  id integer PRIMARY KEY,
  section_id integer NOT NULL REFERENCES section,
  member_state text COLLATE "C" NOT NULL,
  name text NOT NULL,
  maximum_permitted_speed integer
);
CREATE INDEX ON track (section_id, id);
CREATE INDEX ON track (member_state, id);
CREATE INDEX ON track (maximum_permitted_speed);

-- A track without a supply system has one row, with a null code.
CREATE TABLE supply (
  id integer PRIMARY KEY,
  track_id integer NOT NULL REFERENCES track,
  code text COLLATE "C"
);
CREATE INDEX ON supply (track_id);

CREATE TYPE total AS (member_state text, code text, count integer, length_km double precision);

CREATE FUNCTION kilometres(speed integer) RETURNS SETOF total LANGUAGE sql STABLE AS $$
  SELECT member_state, code, count(*)::integer, COALESCE(sum(length_km), 0)
  FROM track JOIN section ON section.id = section_id JOIN supply ON track_id = track.id
  WHERE maximum_permitted_speed >= speed GROUP BY 1, 2
$$;
