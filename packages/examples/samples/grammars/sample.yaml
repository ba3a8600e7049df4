%YAML 1.2
---
# A job, with each kind of scalar.
defaults: &defaults
  retries: 3
  url: http://example.org/a#b # a comment
  "quoted key": 'it''s'
  escapes: "\e[0m \x41 \U0001F642 \/"
steps:
  - <<: *defaults
    run: | # kept as it is
      echo "a: b"

        # no comment
      - no item
    # a comment again
    note: a plain scalar that goes on
      [over] "several" lines
  - >-
    folded
  - !options { a, "b":c, d: [1.5, true, e:f] }
empty: |
last: ~
...
