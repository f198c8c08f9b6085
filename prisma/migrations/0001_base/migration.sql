CREATE TYPE gender AS ENUM ('FEMININE', 'MASCULINE');
CREATE TYPE status AS ENUM ('CURRENT', 'FORMER', 'FUTURE');
CREATE TYPE part AS ENUM ('TITLE', 'TEXT');
CREATE TYPE country_source AS ENUM ('SENTENCE', 'ARTICLE', 'PERSON', 'SOURCE');
CREATE TYPE start_reason AS ENUM ('STATED', 'APPOINTED', 'FIRST_SEEN');
CREATE TYPE end_reason AS ENUM ('STATED', 'LEFT', 'SEEN_AS_FORMER', 'SUCCEEDED', 'NEXT_POST');
CREATE TYPE link_reason AS ENUM ('FULL_NAME', 'SURNAME', 'FIRST_NAME', 'INITIALS', 'SAME_OCCUPATION', 'SUBJECT', 'NEAREST_PERSON');
CREATE TYPE match_reason AS ENUM (
  'SAME_NAME', 'NAME_VARIANT', 'SAME_OCCUPATION', 'SAME_CONTEXT', 'BEST_KNOWN', 'SOLE_HOLDER', 'EDITOR', 'SUPPRESSED'
);
CREATE TYPE basis AS ENUM ('MENTION', 'ARTICLE', 'DATE');

CREATE TABLE article (
  id serial PRIMARY KEY,
  key text NOT NULL,
  external_id text,
  title text,
  text text NOT NULL,
  day date,
  language text NOT NULL,
  source text,
  url text,
  digest text NOT NULL,
  story text NOT NULL,
  repeats boolean NOT NULL,
  grammar_version text NOT NULL
);
CREATE UNIQUE INDEX article_key_key ON article (key);
CREATE INDEX article_story_idx ON article (story);
CREATE INDEX article_day_id_idx ON article (day, id);

-- Tables whose rows are often updated leave room in each page, so that an update need not touch their indexes.
CREATE TABLE person (
  id serial PRIMARY KEY,
  name text NOT NULL,
  surname_key text NOT NULL,
  gender gender,
  proofs integer NOT NULL,
  mention_count integer NOT NULL DEFAULT 0,
  first_seen date,
  last_seen date,
  outside_ids jsonb NOT NULL
) WITH (fillfactor = 70);
CREATE INDEX person_surname_key_idx ON person (surname_key);

CREATE TABLE former_person_id (
  id integer PRIMARY KEY,
  person_id integer,
  profile text NOT NULL
);
CREATE INDEX former_person_id_person_id_idx ON former_person_id (person_id);
CREATE INDEX former_person_id_profile_idx ON former_person_id (profile);

CREATE TABLE person_name (
  person_id integer NOT NULL,
  text text NOT NULL,
  given text[],
  surname text NOT NULL,
  suffix text,
  block text NOT NULL,
  folded text NOT NULL,
  exact text NOT NULL,
  proofs integer NOT NULL,
  PRIMARY KEY (person_id, text)
) WITH (fillfactor = 85);
CREATE INDEX person_name_block_idx ON person_name (block);
CREATE INDEX person_name_exact_idx ON person_name (exact text_pattern_ops);
CREATE INDEX person_name_folded_idx ON person_name (folded text_pattern_ops);

CREATE TABLE wording (
  person_id integer NOT NULL,
  text text NOT NULL,
  mention_count integer NOT NULL,
  PRIMARY KEY (person_id, text)
) WITH (fillfactor = 80);

CREATE TABLE tenure (
  id serial PRIMARY KEY,
  person_id integer NOT NULL,
  features text[],
  spellings jsonb NOT NULL,
  country_from country_source,
  inherited boolean NOT NULL,
  acting boolean NOT NULL,
  seat text,
  status status NOT NULL,
  first_seen date,
  last_seen date,
  last_held date,
  stated_start text,
  stated_end text,
  runs_from date,
  runs_until date,
  start_reason start_reason,
  end_reason end_reason,
  proofs integer NOT NULL,
  mention_count integer NOT NULL DEFAULT 0,
  -- The order of magnitude of `proofs`. It seldom changes, so it can be indexed where they cannot; GIN takes only lists.
  tier integer[] GENERATED ALWAYS AS (ARRAY[width_bucket(proofs, '{2,8,32,128,512,2048}'::integer[])]) STORED
) WITH (fillfactor = 70);
CREATE INDEX tenure_person_id_idx ON tenure (person_id);
-- Every search reads the pending list in full, so it is kept short.
CREATE INDEX tenure_features_tier_idx ON tenure USING gin (features, tier) WITH (gin_pending_list_limit = 128);
CREATE INDEX tenure_seat_idx ON tenure (seat);

CREATE TABLE mention (
  id bigint PRIMARY KEY,
  article_id integer NOT NULL,
  sort_day date NOT NULL,
  part part NOT NULL,
  start_at integer NOT NULL,
  end_at integer NOT NULL,
  sentence_start integer NOT NULL,
  sentence_end integer NOT NULL,
  name_start integer,
  name_end integer,
  text text NOT NULL,
  occupations json NOT NULL,
  rules text[],
  person_id integer,
  link_reason link_reason,
  link_confidence double precision,
  match_reason match_reason,
  match_confidence double precision,
  alone text,
  profile text,
  claims integer[],
  keywords text[]
);
CREATE INDEX mention_article_id_idx ON mention (article_id);
CREATE INDEX mention_person_id_sort_day_id_idx ON mention (person_id, sort_day, id);
CREATE INDEX mention_profile_idx ON mention (profile);
CREATE INDEX mention_alone_idx ON mention (alone);

CREATE TABLE mention_tenure (
  mention_id bigint NOT NULL,
  tenure_id integer NOT NULL,
  sort_day date NOT NULL,
  basis basis NOT NULL,
  status status NOT NULL,
  PRIMARY KEY (mention_id, tenure_id)
);
CREATE INDEX mention_tenure_tenure_id_sort_day_mention_id_idx ON mention_tenure (tenure_id, sort_day, mention_id);
CREATE INDEX mention_tenure_sort_day_mention_id_idx ON mention_tenure (sort_day, mention_id);

CREATE TABLE decision (
  id serial PRIMARY KEY,
  ruling jsonb NOT NULL,
  summary text NOT NULL,
  author text,
  note text,
  created_at timestamptz NOT NULL DEFAULT CURRENT_TIMESTAMP,
  undone_at timestamptz,
  blocks text[],
  articles text[],
  withheld jsonb
);
CREATE INDEX decision_blocks_idx ON decision USING gin (blocks);
CREATE INDEX decision_articles_idx ON decision USING gin (articles);

-- What is only ever read whole is json, which is quicker to write than jsonb, and is left uncompressed where it fits a page.
CREATE TABLE profile (
  key text PRIMARY KEY,
  block text NOT NULL,
  surname text,
  first_name text NOT NULL,
  short boolean NOT NULL,
  year integer NOT NULL,
  proofs integer NOT NULL,
  person_id integer,
  predecessor text,
  marks text[],
  description json NOT NULL,
  tally json NOT NULL,
  outcome json NOT NULL
) WITH (fillfactor = 80, toast_tuple_target = 8160);
CREATE INDEX profile_surname_first_name_idx ON profile (surname, first_name);
CREATE INDEX profile_block_year_surname_short_idx ON profile (block, year, surname, short);
CREATE INDEX profile_person_id_idx ON profile (person_id);
CREATE INDEX profile_predecessor_idx ON profile (predecessor);

CREATE TABLE surname (
  block text NOT NULL,
  text text NOT NULL,
  sound text NOT NULL,
  first_names text NOT NULL,
  PRIMARY KEY (block, text)
) WITH (fillfactor = 80, toast_tuple_target = 8160);

CREATE TABLE holding (
  person_id integer NOT NULL,
  key text NOT NULL,
  seat text,
  suppressed boolean NOT NULL,
  evidence json NOT NULL,
  PRIMARY KEY (person_id, key)
) WITH (fillfactor = 70, toast_tuple_target = 8160);
CREATE INDEX holding_seat_idx ON holding (seat);

-- Counts are kept once a statement, from the rows that it changed. The trigger's argument is their sign.

CREATE FUNCTION count_mentions() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  sign integer := TG_ARGV[0];
BEGIN
  UPDATE person SET mention_count = mention_count + sign * counted.mentions
  FROM (SELECT person_id, count(*) AS mentions FROM changed GROUP BY 1) counted
  WHERE person.id = counted.person_id;

  INSERT INTO wording
  SELECT person_id, left(text, 300), sign * count(*) FROM changed WHERE person_id IS NOT NULL GROUP BY 1, 2
  ON CONFLICT (person_id, text) DO UPDATE SET mention_count = wording.mention_count + excluded.mention_count;

  IF sign < 0 THEN
    DELETE FROM wording USING changed
    WHERE wording.person_id = changed.person_id AND wording.text = left(changed.text, 300) AND mention_count = 0;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER count_inserted AFTER INSERT ON mention REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_mentions('1');
CREATE TRIGGER count_deleted AFTER DELETE ON mention REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_mentions('-1');

-- Most updates leave the person as it was.
CREATE FUNCTION count_moved_mentions() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  emptied wording[];
BEGIN
  WITH moved AS (
    SELECT person_id, left(text, 300) AS text, sum(sign) AS mentions
    FROM (SELECT person_id, text, 1 AS sign FROM later UNION ALL SELECT person_id, text, -1 FROM earlier) both_states
    WHERE person_id IS NOT NULL GROUP BY 1, 2 HAVING sum(sign) <> 0
  ), people AS (
    UPDATE person SET mention_count = mention_count + counted.mentions
    FROM (SELECT person_id, sum(mentions) AS mentions FROM moved GROUP BY 1) counted
    WHERE person.id = counted.person_id
  ), wordings AS (
    INSERT INTO wording SELECT * FROM moved
    ON CONFLICT (person_id, text) DO UPDATE SET mention_count = wording.mention_count + excluded.mention_count
    RETURNING wording
  )
  SELECT array_agg(wording) INTO emptied FROM wordings WHERE (wording).mention_count = 0;

  DELETE FROM wording USING unnest(emptied) gone WHERE wording.person_id = gone.person_id AND wording.text = gone.text;
  RETURN NULL;
END $$;

CREATE TRIGGER count_updated AFTER UPDATE ON mention REFERENCING OLD TABLE AS earlier NEW TABLE AS later
  FOR EACH STATEMENT EXECUTE FUNCTION count_moved_mentions();

CREATE FUNCTION count_tenure_mentions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE tenure SET mention_count = mention_count + TG_ARGV[0]::integer * counted.mentions
  FROM (SELECT tenure_id, count(*) AS mentions FROM changed GROUP BY 1) counted
  WHERE tenure.id = counted.tenure_id;
  RETURN NULL;
END $$;

CREATE TRIGGER count_inserted AFTER INSERT ON mention_tenure REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_tenure_mentions('1');
CREATE TRIGGER count_deleted AFTER DELETE ON mention_tenure REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION count_tenure_mentions('-1');

CREATE TYPE proposal_kind AS ENUM ('OCCUPATION', 'PORTFOLIO', 'ORGANISATION', 'COUNTRY', 'NATIONALITY', 'FIRST_NAME', 'TERM');
CREATE TYPE proposal_status AS ENUM ('PENDING', 'ACCEPTED', 'REJECTED');

CREATE TABLE own_file (
  path text PRIMARY KEY,
  text text NOT NULL,
  digest text NOT NULL
);

CREATE TABLE proposal (
  id serial PRIMARY KEY,
  language text NOT NULL,
  kind proposal_kind NOT NULL,
  key text NOT NULL,
  text text NOT NULL,
  status proposal_status NOT NULL,
  score double precision NOT NULL,
  article_count integer NOT NULL,
  examples jsonb NOT NULL,
  accepted jsonb
);
CREATE UNIQUE INDEX proposal_language_kind_key_key ON proposal (language, kind, key);

CREATE TABLE word_index (
  bucket integer NOT NULL,
  block integer NOT NULL,
  postings bytea NOT NULL,
  PRIMARY KEY (bucket, block)
) WITH (toast_tuple_target = 8160);
-- Hashes do not compress.
ALTER TABLE word_index ALTER postings SET STORAGE EXTERNAL;

CREATE TABLE grammar_outline (
  version text PRIMARY KEY,
  outline bytea NOT NULL
);

CREATE TABLE queued_article (
  id bigserial PRIMARY KEY,
  batch bigint NOT NULL,
  key text NOT NULL,
  article jsonb NOT NULL
);
CREATE INDEX queued_article_batch_idx ON queued_article (batch);
CREATE INDEX queued_article_key_idx ON queued_article (key);

-- Sampling texts and JSON would take most of the time of ANALYZE, which runs again and again during a load.
DO $$
DECLARE
  unsearched record;
BEGIN
  FOR unsearched IN SELECT name, unnest(string_to_array(columns, ' ')) AS attribute FROM (VALUES
    ('article', 'external_id title text url digest'),
    ('person', 'outside_ids'),
    ('person_name', 'text given surname'),
    ('wording', 'text'),
    ('tenure', 'spellings'),
    ('mention', 'start_at end_at sentence_start sentence_end name_start name_end text occupations rules claims keywords'),
    ('profile', 'marks description tally outcome'),
    ('surname', 'sound first_names'),
    ('holding', 'key evidence'),
    ('word_index', 'postings')
  ) listed (name, columns) LOOP
    EXECUTE format('ALTER TABLE %I ALTER %I SET STATISTICS 0', unsearched.name, unsearched.attribute);
  END LOOP;
END $$;
