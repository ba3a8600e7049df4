;; The kernel in WebAssembly. It serves every grammar: tables/fused.ts describes the tables that it reads, and
;; wasm-kernel.ts copies them and the text into its memory.
;;
;; A branch at the end of each token would be mispredicted about as often as not, so there is none. The first pass
;; writes a mark after every unit, and keeps it only where a token ends. The second turns the marks into tokens. A
;; mark is 32 bits: the outcome of a token, and above it the address of the unit after that token.
;;
;; The build writes out each `;; for NAME in …` once for each value, and replaces every other name in capitals with
;; the constant of that name in memory-map.ts or tables/fused.ts.

(module
  (memory (export "memory") 9)

  ;; The addresses of the tables and of their first column, and the bytes from one column to the next.
  (global $tables (mut i32) (i32.const 0))
  (global $cells (mut i32) (i32.const 0))
  (global $stride (mut i32) (i32.const 0))

  ;; Reads the units from the address `at` up to `end`, and gives the reason for stopping. The other results go to
  ;; the registers. `start` is the index in the text of the token under way, and `origin` that of the unit at address
  ;; 0. `fresh` is a state in which a token may start, or 0 to read in one lane only.
  (func (export "scan")
    (param $tables i32) (param $cells i32) (param $stride i32) (param $kept i32)
    (param $at i32) (param $end i32) (param $state i32) (param $fresh i32) (param $start i32) (param $origin i32)
    (result i32)
    (local $stop i32) (local $marks i32) (local $middle i32) (local $guess i32)
    (local $atB i32) (local $stateB i32) (local $marksB i32)

    (global.set $tables (local.get $tables))
    (global.set $cells (local.get $cells))
    (global.set $stride (local.get $stride))
    (local.set $marks (i32.const MARKS_AT))

    ;; Each unit must wait for the state after the last, which leaves most of the processor idle. So a second lane
    ;; starts in the middle, in a state that is guessed. Its marks count only if the first lane arrives in that state.
    (loop $round
      (local.set $middle (local.get $end))
      (local.set $guess (i32.const 0))
      (if (select (local.get $fresh) (i32.const 0) (i32.gt_u (i32.sub (local.get $end) (local.get $at)) (i32.const 2048)))
        (then
          (local.set $middle (i32.and (i32.shr_u (i32.add (local.get $at) (local.get $end)) (i32.const 1)) (i32.const -2)))
          (local.set $guess (call $guess (local.get $middle) (local.get $fresh)))
          (if (local.get $guess)
            (then
              (call $markBoth
                (local.get $at) (local.get $middle) (local.get $state) (local.get $marks)
                (local.get $middle) (local.get $end) (local.get $guess) (i32.const SECOND_MARKS_AT))
              (local.set $marksB) (local.set $stateB) (local.set $atB)
              (local.set $marks) (local.set $state) (local.set $at)))))

      (call $mark (local.get $at) (local.get $middle) (local.get $state) (local.get $marks))
      (local.set $marks) (local.set $state) (local.set $at) (local.set $stop)
      (if (i32.and (i32.eq (local.get $stop) (i32.const STOP_PAUSED)) (i32.lt_u (local.get $at) (local.get $end)))
        (then
          (br_if $round (i32.ne (local.get $state) (local.get $guess)))
          (local.set $marksB (i32.sub (local.get $marksB) (i32.const SECOND_MARKS_AT)))
          (memory.copy (local.get $marks) (i32.const SECOND_MARKS_AT) (local.get $marksB))
          (local.set $marks (i32.add (local.get $marks) (local.get $marksB)))
          (local.set $at (local.get $atB))
          (local.set $state (local.get $stateB))
          (br $round))))

    (i32.store (i32.const AT_REGISTER) (local.get $at))
    (i32.store (i32.const STATE_REGISTER) (local.get $state))
    (call $list (local.get $kept) (local.get $marks) (local.get $start) (local.get $origin))
    (local.get $stop))

  ;; The likely state at `middle`, or 0: that which comes of starting a token a little before, and is not refused.
  (func $guess (param $middle i32) (param $fresh i32) (result i32)
    (local $from i32) (local $state i32)

    (local.set $from (i32.sub (local.get $middle) (i32.const 128)))
    (loop $try
      (call $mark (local.get $from) (local.get $middle) (local.get $fresh) (i32.const SECOND_MARKS_AT))
      (drop) (local.set $state) (drop)
      (if (i32.eq (i32.const STOP_PAUSED)) (then (return (local.get $state))))
      (local.set $from (i32.add (local.get $from) (i32.const 2)))
      (br_if $try (i32.lt_u (local.get $from) (i32.sub (local.get $middle) (i32.const 48)))))
    (i32.const 0))

  ;; The first pass, in one lane. It gives the reason for stopping, and the new `at`, `state` and `marks`.
  (func $mark (param $at i32) (param $end i32) (param $state i32) (param $marks i32) (result i32 i32 i32 i32)
    (local $tables i32) (local $cells i32) (local $stride i32)
    (local $cell i32) (local $outcome i32) (local $skip i32) (local $stop i32)
    (local $stateBefore i32) (local $marksBefore i32)

    (local.set $tables (global.get $tables))
    (local.set $cells (global.get $cells))
    (local.set $stride (global.get $stride))
    (block $done
      (block $blocksDone
        ;; Eight units at a time. A state that stops the kernel is never left, so one test serves for all eight.
        (loop $block
          (br_if $blocksDone (i32.gt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end)))
          (local.set $stateBefore (local.get $state))
          (local.set $marksBefore (local.get $marks))
          ;; for AHEAD in 0 2 4 6 8 10 12 14
          (local.set $cell
            (i32.add
              (i32.add
                (local.get $cells)
                (i32.mul
                  (i32.load8_u (i32.add (local.get $tables) (i32.load16_u offset=AHEAD (local.get $at))))
                  (local.get $stride)))
              (local.get $state)))
          (local.set $state (i32.load16_u (local.get $cell)))
          (local.set $outcome (i32.load16_u offset=2 (local.get $cell)))
          (i32.store16 (local.get $marks) (local.get $outcome))
          (i32.store16 offset=2 (local.get $marks) (i32.add (local.get $at) (i32.const AHEAD)))
          (local.set $marks
            (i32.add (local.get $marks) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 2))))
          ;; end for AHEAD

          (if (i32.le_u (local.get $state) (i32.const HALTED))
            (then
              ;; Go back, and let the careful loop find the place.
              (local.set $state (local.get $stateBefore))
              (local.set $marks (local.get $marksBefore))
              (br $blocksDone)))
          (local.set $at (i32.add (local.get $at) (i32.const 16)))

          ;; A token that has lasted the whole block may well go on, and its state may have a skip.
          (local.set $skip
            (i32.load
              (i32.add
                (i32.add (local.get $cells) (i32.mul (local.get $stride) (i32.const SKIP_COLUMN)))
                (local.get $state))))
          (br_if $block
            (i32.eqz (select (local.get $skip) (i32.const 0) (i32.eq (local.get $marks) (local.get $marksBefore)))))
          (local.set $stop (i32.const STOP_LINGERING))
          (br_if $done (i32.eq (local.get $skip) (i32.const SKIP_UNPLANNED)))
          (local.set $at (call $skip (local.get $skip) (local.get $at) (local.get $end)))
          (br $block)))

      ;; The careful loop: one unit at a time, up to the end or to a cell that stops the kernel.
      (loop $unit
        (local.set $stop (i32.const STOP_PAUSED))
        (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
        (local.set $cell
          (i32.load
            (i32.add
              (i32.add
                (local.get $cells)
                (i32.mul (i32.load8_u (i32.add (local.get $tables) (i32.load16_u (local.get $at)))) (local.get $stride)))
              (local.get $state))))
        (local.set $outcome (i32.shr_u (local.get $cell) (i32.const 16)))
        (local.set $cell (i32.and (local.get $cell) (i32.const 0xffff)))
        (i32.store (i32.const OUTCOME_REGISTER) (local.get $outcome))
        (local.set $stop (i32.const STOP_HALTED))
        (br_if $done (i32.eq (local.get $cell) (i32.const HALTED)))
        (i32.store16 (local.get $marks) (local.get $outcome))
        (i32.store16 offset=2 (local.get $marks) (local.get $at))
        (local.set $marks
          (i32.add (local.get $marks) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 2))))
        (local.set $stop (select (i32.const STOP_REFUSED) (i32.const STOP_UNFILLED) (local.get $cell)))
        (br_if $done (i32.le_u (local.get $cell) (i32.const REFUSED)))
        (local.set $state (local.get $cell))
        (local.set $at (i32.add (local.get $at) (i32.const 2)))
        (br $unit)))

    (local.get $stop) (local.get $at) (local.get $state) (local.get $marks))

  ;; The blocks of `$mark` in two lanes, A and B, until either is near its end or would stop. It gives the new `at`,
  ;; `state` and `marks` of each. A skip holds up both lanes, so blocks are twice as long, and short strings get none.
  (func $markBoth
    (param $atA i32) (param $endA i32) (param $stateA i32) (param $marksA i32)
    (param $atB i32) (param $endB i32) (param $stateB i32) (param $marksB i32)
    (result i32 i32 i32 i32 i32 i32)
    (local $tables i32) (local $cells i32) (local $stride i32) (local $cell i32) (local $outcome i32) (local $skip i32)
    (local $nextA i32) (local $nextMarksA i32) (local $nextB i32) (local $nextMarksB i32)

    (local.set $tables (global.get $tables))
    (local.set $cells (global.get $cells))
    (local.set $stride (global.get $stride))
    (block $done
      (loop $block
        ;; for LANE in A B
        (br_if $done (i32.gt_u (i32.add (local.get $atLANE) (i32.const 32)) (local.get $endLANE)))
        (local.set $nextLANE (local.get $stateLANE))
        (local.set $nextMarksLANE (local.get $marksLANE))
        ;; end for LANE

        ;; for AHEAD in 0 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30
        ;; for LANE in A B
        (local.set $cell
          (i32.add
            (i32.add
              (local.get $cells)
              (i32.mul
                (i32.load8_u (i32.add (local.get $tables) (i32.load16_u offset=AHEAD (local.get $atLANE))))
                (local.get $stride)))
            (local.get $nextLANE)))
        (local.set $nextLANE (i32.load16_u (local.get $cell)))
        (local.set $outcome (i32.load16_u offset=2 (local.get $cell)))
        (i32.store16 (local.get $nextMarksLANE) (local.get $outcome))
        (i32.store16 offset=2 (local.get $nextMarksLANE) (i32.add (local.get $atLANE) (i32.const AHEAD)))
        (local.set $nextMarksLANE
          (i32.add (local.get $nextMarksLANE) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 2))))
        ;; end for LANE
        ;; end for AHEAD

        ;; for LANE in A B
        (br_if $done (i32.le_u (local.get $nextLANE) (i32.const HALTED)))
        (local.set $skip
          (select
            (i32.load
              (i32.add
                (i32.add (local.get $cells) (i32.mul (local.get $stride) (i32.const SKIP_COLUMN)))
                (local.get $nextLANE)))
            (i32.const 0)
            (i32.eq (local.get $nextMarksLANE) (local.get $marksLANE))))
        (local.set $atLANE (i32.add (local.get $atLANE) (i32.const 32)))
        (local.set $stateLANE (local.get $nextLANE))
        (local.set $marksLANE (local.get $nextMarksLANE))
        (if (local.get $skip)
          (then
            (br_if $done (i32.eq (local.get $skip) (i32.const SKIP_UNPLANNED)))
            (local.set $atLANE (call $skip (local.get $skip) (local.get $atLANE) (local.get $endLANE)))))
        ;; end for LANE
        (br $block)))

    (local.get $atA) (local.get $stateA) (local.get $marksA) (local.get $atB) (local.get $stateB) (local.get $marksB))

  ;; Where to go on after passing over the units from `from` on that a skip allows. That is at the last of them, since a
  ;; state may remember the character behind. It looks at sixteen units a round, and reads up to 32 bytes past `end`.
  (func $skip (param $record i32) (param $from i32) (param $end i32) (result i32)
    (local $nibbles v128) (local $first v128) (local $length v128)
    (local $low v128) (local $high v128) (local $bytes v128) (local $exits i32) (local $at i32)

    (local.set $record (i32.add (global.get $tables) (local.get $record)))
    (local.set $at (local.get $from))
    (local.set $nibbles (v128.load (local.get $record)))
    (local.set $first (v128.load16_splat offset=16 (local.get $record)))
    (local.set $length (v128.load16_splat offset=18 (local.get $record)))
    (loop $round
      (local.set $low (v128.load (local.get $at)))
      (local.set $high (v128.load offset=16 (local.get $at)))
      ;; A unit beyond ASCII becomes the byte 0x80, whose high nibble picks no bit.
      (local.set $bytes
        (i8x16.narrow_i16x8_u
          (i16x8.min_u (local.get $low) (i16x8.splat (i32.const 0x80)))
          (i16x8.min_u (local.get $high) (i16x8.splat (i32.const 0x80)))))
      (local.set $exits
        (i8x16.bitmask
          (v128.or
            (i8x16.ne
              (v128.and
                (i8x16.swizzle (local.get $nibbles) (v128.and (local.get $bytes) (i8x16.splat (i32.const 15))))
                (i8x16.swizzle
                  (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
                  (i8x16.shr_u (local.get $bytes) (i32.const 4))))
              (i8x16.splat (i32.const 0)))
            (i8x16.narrow_i16x8_s
              (i16x8.lt_u (i16x8.sub (local.get $low) (local.get $first)) (local.get $length))
              (i16x8.lt_u (i16x8.sub (local.get $high) (local.get $first)) (local.get $length))))))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br_if $round (i32.and (i32.eqz (local.get $exits)) (i32.lt_u (local.get $at) (local.get $end)))))

    (local.set $at
      (i32.add
        (i32.sub (local.get $at) (i32.const 32))
        (i32.shl (i32.ctz (i32.or (local.get $exits) (i32.const 0x10000))) (i32.const 1))))
    (local.set $at (select (local.get $at) (local.get $end) (i32.lt_u (local.get $at) (local.get $end))))
    (select (i32.sub (local.get $at) (i32.const 2)) (local.get $from) (i32.gt_u (local.get $at) (local.get $from))))

  ;; The second pass. It writes a token for every mark, and keeps it if its byte in the tables has a bit of `kept`.
  (func $list (param $kept i32) (param $marksEnd i32) (param $start i32) (param $origin i32)
    ;; `out` is twice the number of tokens: the offset into the outcomes, and half that into the starts and ends.
    (local $marks i32) (local $outcome i32) (local $out i32) (local $wide i32) (local $flags i32)

    (local.set $flags (i32.add (global.get $tables) (i32.const KEPT_AT)))
    (local.set $marks (i32.const MARKS_AT))
    (block $done
      (loop $mark
        (br_if $done (i32.ge_u (local.get $marks) (local.get $marksEnd)))
        (local.set $outcome (i32.load16_u (local.get $marks)))
        (local.set $wide (i32.shl (local.get $out) (i32.const 1)))
        (i32.store16 offset=OUTCOMES_AT (local.get $out) (local.get $outcome))
        (i32.store offset=STARTS_AT (local.get $wide) (local.get $start))
        (local.set $start
          (i32.add (local.get $origin) (i32.shr_u (i32.load16_u offset=2 (local.get $marks)) (i32.const 1))))
        (i32.store offset=ENDS_AT (local.get $wide) (local.get $start))
        (local.set $out
          (i32.add
            (local.get $out)
            (i32.shl
              (i32.ne (i32.and (i32.load8_u (i32.add (local.get $flags) (local.get $outcome))) (local.get $kept)) (i32.const 0))
              (i32.const 1))))
        (local.set $marks (i32.add (local.get $marks) (i32.const 4)))
        (br $mark)))

    (i32.store (i32.const START_REGISTER) (local.get $start))
    (i32.store (i32.const COUNT_REGISTER) (i32.shr_u (local.get $out) (i32.const 1)))))
