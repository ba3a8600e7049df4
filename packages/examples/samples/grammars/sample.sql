/* Comments /* nest */ here. */
CREATE FUNCTION greet(name text) RETURNS text AS $body$
  SELECT $$it's \$$ || name;
$body$ LANGUAGE sql;

SELECT 'it''s \', E'it\'s\n', x'1F', "a ""b""".größe, tags[1:2], $1::numeric *-1.5e3, 1_000 -- the rest
FROM t WHERE a<>-1 AND doc->>'k' !~* 'x' AND b@-2>=/* no more */.5;
