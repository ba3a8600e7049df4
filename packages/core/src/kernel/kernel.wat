;; The kernel in WebAssembly. It serves every grammar: tables/fused.ts describes the tables that it reads, and
;; wasm-kernel.ts copies them and the text into its memory.
;;
;; A branch at the end of each token would be mispredicted about as often as not, so there is none. The first pass
;; writes a mark after every unit, and keeps it only where a token ends. The second turns the marks into tokens.
;;
;; The build writes out each `;; repeat N` … `;; end repeat` that many times, and replaces each name in capitals
;; with the constant of that name in memory-map.ts or tables/fused.ts.

(module
  (memory (export "memory") 8)

  ;; Reads the units from the address `at` up to `end`, and gives the reason for stopping. The other results go to
  ;; the registers. `tables` and `cells` are the addresses of the tables and of their first column. `start` is the
  ;; index in the text of the token under way, and `origin` that of the unit at address 0.
  (func (export "scan")
    (param $tables i32) (param $cells i32) (param $stride i32) (param $kept i32)
    (param $at i32) (param $end i32) (param $state i32) (param $start i32) (param $origin i32)
    (result i32)
    (local $stop i32) (local $marksEnd i32)

    (call $mark (local.get $tables) (local.get $cells) (local.get $stride) (local.get $at) (local.get $end) (local.get $state))
    (local.set $marksEnd)
    (local.set $stop)
    (call $list (i32.add (local.get $tables) (i32.const KEPT_AT)) (local.get $kept) (local.get $marksEnd) (local.get $start) (local.get $origin))
    (local.get $stop))

  ;; The first pass. A mark is 32 bits: the outcome of a token, and above it the address of the unit after that.
  ;; It gives the reason for stopping and the address past the last mark.
  (func $mark
    (param $tables i32) (param $cells i32) (param $stride i32) (param $at i32) (param $end i32) (param $state i32)
    (result i32 i32)
    (local $marks i32) (local $cell i32) (local $outcome i32) (local $skip i32) (local $stop i32)
    (local $stateBefore i32) (local $marksBefore i32) (local $skipped i32)

    (local.set $marks (i32.const MARKS_AT))
    (block $done
      (block $blocksDone
        ;; Eight units at a time. A state that stops the kernel is never left, so one test serves for all eight.
        (loop $block
          (br_if $blocksDone (i32.gt_u (i32.add (local.get $at) (i32.const 16)) (local.get $end)))
          (local.set $stateBefore (local.get $state))
          (local.set $marksBefore (local.get $marks))
          ;; repeat 8
          (local.set $cell
            (i32.add
              (i32.add
                (local.get $cells)
                (i32.mul (i32.load8_u (i32.add (local.get $tables) (i32.load16_u (local.get $at)))) (local.get $stride)))
              (local.get $state)))
          (local.set $state (i32.load16_u (local.get $cell)))
          (local.set $outcome (i32.load16_u offset=2 (local.get $cell)))
          (i32.store16 (local.get $marks) (local.get $outcome))
          (i32.store16 offset=2 (local.get $marks) (local.get $at))
          (local.set $marks
            (i32.add (local.get $marks) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 2))))
          (local.set $at (i32.add (local.get $at) (i32.const 2)))
          ;; end repeat

          (if (i32.le_u (local.get $state) (i32.const HALTED))
            (then
              ;; Go back, and let the careful loop find the place.
              (local.set $at (i32.sub (local.get $at) (i32.const 16)))
              (local.set $state (local.get $stateBefore))
              (local.set $marks (local.get $marksBefore))
              (br $blocksDone)))

          ;; A token that has lasted the whole block may well go on, and its state may have a skip.
          (local.set $skip
            (i32.load
              (i32.add
                (i32.add (local.get $cells) (i32.mul (local.get $stride) (i32.const SKIP_COLUMN)))
                (local.get $state))))
          (br_if $block
            (i32.eqz (select (local.get $skip) (i32.const 0) (i32.eq (local.get $marks) (local.get $marksBefore)))))
          (if (i32.eq (local.get $skip) (i32.const SKIP_UNPLANNED))
            (then
              (local.set $stop (i32.const STOP_LINGERING))
              (br $done)))
          (local.set $skipped (call $skip (i32.add (local.get $tables) (local.get $skip)) (local.get $at) (local.get $end)))
          ;; The last unit that was passed over is read again, since a state may remember the character behind.
          (local.set $at
            (select
              (i32.sub (local.get $skipped) (i32.const 2))
              (local.get $at)
              (i32.gt_u (local.get $skipped) (local.get $at))))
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

    (i32.store (i32.const AT_REGISTER) (local.get $at))
    (i32.store (i32.const STATE_REGISTER) (local.get $state))
    (local.get $stop)
    (local.get $marks))

  ;; The address of the first unit from `at` on that the skip at `record` cannot pass over, or `end`. It looks at
  ;; sixteen units a round, and so reads up to 30 bytes past `end`.
  (func $skip (param $record i32) (param $at i32) (param $end i32) (result i32)
    (local $nibbles v128) (local $first v128) (local $length v128)
    (local $low v128) (local $high v128) (local $bytes v128) (local $exits i32)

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
    (select (local.get $at) (local.get $end) (i32.lt_u (local.get $at) (local.get $end))))

  ;; The second pass. It writes a token for every mark, and keeps it if its byte at `flags` has a bit of `kept`.
  (func $list (param $flags i32) (param $kept i32) (param $marksEnd i32) (param $start i32) (param $origin i32)
    ;; `out` is twice the number of tokens: the offset into the outcomes, and half that into the starts and ends.
    (local $marks i32) (local $outcome i32) (local $out i32) (local $wide i32)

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
