;; The kernel in WebAssembly. It serves every grammar: tables/fused.ts describes the tables that it reads, and
;; wasm-kernel.ts copies them and the text into its memory.
;;
;; A branch at the end of each token would be mispredicted about as often as not, so there is none. The first pass
;; leaves a mark where each token ends: its outcome, and the address of the unit after it. The second turns the marks
;; into tokens.
;;
;; Each unit must wait for the state after the last, which leaves most of the processor idle. So the text is first
;; read ahead in several lanes at once, from states that are guessed. For each block of 16 units, a lane notes the
;; states before and after it, and the outcomes in it. The first pass takes over a note only if it arrives in the state
;; that the note starts from, so a wrong guess changes nothing. Most wrong guesses right themselves within a few tokens.
;;
;; The build writes out each `;; for NAME in …` once for each value, replaces every other name in capitals with the
;; constant of that name in kernel.ts, memory-map.ts or tables/, and works out sums such as `8*HALF+2`.

(module
  (memory (export "memory") 10)

  ;; The address of the tables. In this copy of them, the offsets of columns count from EMPTY_COLUMN_AT.
  (global $tables (mut i32) (i32.const 0))
  (global $stride (mut i32) (i32.const 0))
  ;; The address up to which lanes have read.
  (global $noted (mut i32) (i32.const 0))

  ;; For each set of the 8 halfwords in a vector, writes the swizzle that packs them at its front.
  (start $writePackings)
  (func $writePackings
    (local $kept i32) (local $rest i32) (local $to i32)

    (loop $set
      (local.set $rest (local.tee $kept (i32.add (local.get $kept) (i32.const 1))))
      (local.set $to (i32.shl (local.get $kept) (i32.const 4)))
      (loop $member
        (i32.store16 offset=PACKINGS_AT
          (local.get $to)
          (i32.add (i32.mul (i32.ctz (local.get $rest)) (i32.const 0x0202)) (i32.const 0x0100)))
        (local.set $to (i32.add (local.get $to) (i32.const 2)))
        (br_if $member (local.tee $rest (i32.and (local.get $rest) (i32.sub (local.get $rest) (i32.const 1))))))
      (br_if $set (i32.lt_u (local.get $kept) (i32.const 0xff)))))

  ;; Drops the notes, which hold for one copy of the text and one grammar.
  (func (export "forget")
    (memory.fill (i32.const NOTES_AT) (i32.const 0) (i32.shr_u (global.get $noted) (i32.const 3)))
    (global.set $noted (i32.const 0)))

  ;; Reads the units from the address `at` up to `end`, and gives the reason for stopping. The other results go to
  ;; the registers. `start` is the index in the text of the token under way, and `origin` that of the unit at address
  ;; 0. `fresh` is a state in which a token may start, or 0 if no lanes are to read ahead.
  (func (export "scan")
    (param $tables i32) (param $stride i32) (param $trivia i32)
    (param $at i32) (param $end i32) (param $state i32) (param $fresh i32) (param $start i32) (param $origin i32)
    (result i32)
    (local $stop i32) (local $marks i32) (local $marksBefore i32) (local $edge i32) (local $skip i32)

    (global.set $tables (local.get $tables))
    (global.set $stride (local.get $stride))
    (block $done
      (loop $block
        (local.set $stop (i32.const STOP.paused))
        (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
        (local.set $marksBefore (i32.const -1))
        (local.set $edge (i32.add (i32.or (local.get $at) (i32.const 31)) (i32.const 1)))
        (if (i32.gt_u (local.get $edge) (local.get $end)) (then (local.set $edge (local.get $end))))
        (if (i32.eq (i32.sub (local.get $edge) (local.get $at)) (i32.const 32))
          (then
            (local.set $marksBefore (local.get $marks))
            (if
              (i32.and
                (i32.and (i32.ne (local.get $fresh) (i32.const 0)) (i32.ge_u (local.get $at) (global.get $noted)))
                (i32.lt_u (i32.add (local.get $at) (i32.const LANE_BYTES)) (local.get $end)))
              (then (call $readAhead (local.get $at) (local.get $state) (local.get $fresh))))
            (if (i32.eq (local.get $state) (i32.load16_u offset=NOTES_AT (i32.shr_u (local.get $at) (i32.const 3))))
              (then
                (call $markNoted (local.get $at) (local.get $end) (local.get $marks))
                (local.set $marks) (local.set $state) (local.set $at)
                (br $block)))))

        (call $mark (local.get $at) (local.get $edge) (local.get $state) (local.get $marks))
        (local.set $marks) (local.set $state) (local.set $at)
        (br_if $done (i32.ne (local.tee $stop) (i32.const STOP.paused)))

        ;; A token that has lasted a whole block may well go on, and its state may have a skip.
        (local.set $skip
          (i32.load offset=CELLS_AT
            (i32.add
              (i32.add (local.get $tables) (i32.mul (local.get $stride) (i32.const SKIP_COLUMN)))
              (i32.shl (local.get $state) (i32.const 2)))))
        (br_if $block
          (i32.eqz (select (local.get $skip) (i32.const 0) (i32.eq (local.get $marks) (local.get $marksBefore)))))
        (local.set $stop (i32.const STOP.lingering))
        (br_if $done (i32.eq (local.get $skip) (i32.const SKIP_UNPLANNED)))
        (local.set $at (call $skip (local.get $skip) (local.get $at) (local.get $end)))
        (br $block)))

    (i32.store (i32.const AT_REGISTER) (local.get $at))
    (i32.store (i32.const STATE_REGISTER) (local.get $state))
    (call $list (local.get $trivia) (local.get $marks) (local.get $start) (local.get $origin))
    (select (local.get $stop) (i32.const STOP.paused) (i32.ge_s (local.get $stop) (i32.const 0))))

  ;; Reads one unit after another, up to the end or to a cell that stops the kernel. It gives the reason for stopping,
  ;; or -1 if the marks are full, and the new `at`, `state` and `marks`: the offset of the next mark in its arrays.
  (func $mark (param $at i32) (param $end i32) (param $state i32) (param $marks i32) (result i32 i32 i32 i32)
    (local $tables i32) (local $cell i32) (local $next i32) (local $outcome i32)

    (local.set $tables (global.get $tables))
    (loop $unit
      (local.set $cell
        (i32.add
          (i32.load (i32.add (local.get $tables) (i32.shl (i32.load16_u (local.get $at)) (i32.const 2))))
          (i32.shl (local.get $state) (i32.const 2))))
      (local.set $next (i32.load16_u offset=EMPTY_COLUMN_AT (local.get $cell)))
      (local.set $outcome (i32.load16_u offset=EMPTY_COLUMN_AT+2 (local.get $cell)))
      ;; A mark is written after every unit, and kept only where a token ends.
      (i32.store16 offset=MARKED_OUTCOMES_AT (local.get $marks) (local.get $outcome))
      (i32.store16 offset=MARKED_ENDS_AT (local.get $marks) (local.get $at))
      (local.set $marks (i32.add (local.get $marks) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 1))))
      (if (i32.gt_u (local.get $next) (i32.const HALTED))
        (then
          (local.set $state (local.get $next))
          (br_if $unit (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 2))) (local.get $end)))
          (return (i32.const STOP.paused) (local.get $at) (local.get $state) (local.get $marks))))
      ;; Tokens of no width come only from jumps, and could make more marks than there is room for.
      (if (i32.eq (local.get $next) (i32.const JUMP))
        (then
          (local.set $marks (i32.sub (local.get $marks) (i32.const 2)))
          (if (i32.gt_u (local.get $marks) (i32.add (local.get $at) (i32.const 32)))
            (then (return (i32.const -1) (local.get $at) (local.get $state) (local.get $marks))))
          (local.set $cell (i32.add (local.get $tables) (i32.shl (local.get $outcome) (i32.const 2))))
          (local.set $at
            (i32.sub
              (local.get $at)
              (i32.shl
                (i32.load offset=CELLS_AT (i32.add (local.get $cell) (i32.mul (global.get $stride) (i32.const SKIP_COLUMN))))
                (i32.const 1))))
          (local.set $cell (i32.add (local.get $cell) (i32.mul (global.get $stride) (i32.const JUMP_COLUMN))))
          (local.set $state (i32.load16_u offset=CELLS_AT (local.get $cell)))
          (local.set $outcome (i32.load16_u offset=CELLS_AT+2 (local.get $cell)))
          (i32.store16 offset=MARKED_OUTCOMES_AT (local.get $marks) (local.get $outcome))
          (i32.store16 offset=MARKED_ENDS_AT (local.get $marks) (local.get $at))
          (local.set $marks (i32.add (local.get $marks) (i32.shl (i32.ne (local.get $outcome) (i32.const 0)) (i32.const 1))))
          (br $unit))))

    (if (i32.eq (local.get $next) (i32.const HALTED))
      (then
        (i32.store (i32.const OUTCOME_REGISTER) (local.get $outcome))
        (return (i32.const STOP.halted) (local.get $at) (local.get $state) (i32.sub (local.get $marks) (i32.const 2)))))
    (select (i32.const STOP.refused) (i32.const STOP.unfilled) (local.get $next))
    (local.get $at) (local.get $state) (local.get $marks))

  ;; Takes over the note of the block at `at`, and the next ones while each starts in the state that the last ended in.
  ;; It gives the new `at`, `state` and `marks`.
  (func $markNoted (param $at i32) (param $end i32) (param $marks i32) (result i32 i32 i32)
    (local $note i32) (local $state i32) (local $ending i32) (local $kept i32)
    (local $outcomes0 v128) (local $outcomes1 v128) (local $packing v128) (local $first v128)

    (local.set $note (i32.shr_u (local.get $at) (i32.const 3)))
    (local.set $first (i16x8.splat (local.get $at)))
    (local.set $end (i32.sub (local.get $end) (i32.const 32)))
    (loop $block
      (local.set $outcomes0 (v128.load offset=TRACE_AT (local.get $at)))
      (local.set $outcomes1 (v128.load offset=TRACE_AT+16 (local.get $at)))
      (local.set $ending
        (i32.xor
          (i8x16.bitmask
            (i8x16.eq (i8x16.narrow_i16x8_s (local.get $outcomes0) (local.get $outcomes1)) (i8x16.splat (i32.const 0))))
          (i32.const 0xffff)))
      ;; for HALF in 0 1
      (local.set $kept (i32.and (i32.shr_u (local.get $ending) (i32.const 8*HALF)) (i32.const 0xff)))
      (local.set $packing (v128.load offset=PACKINGS_AT (i32.shl (local.get $kept) (i32.const 4))))
      (v128.store offset=MARKED_OUTCOMES_AT (local.get $marks) (i8x16.swizzle (local.get $outcomesHALF) (local.get $packing)))
      ;; The low bytes of a packing are the distances of its halfwords from the first.
      (v128.store offset=MARKED_ENDS_AT
        (local.get $marks)
        (i16x8.add (local.get $first) (v128.and (local.get $packing) (i16x8.splat (i32.const 0xff)))))
      (local.set $first (i16x8.add (local.get $first) (i16x8.splat (i32.const 16))))
      (local.set $marks (i32.add (local.get $marks) (i32.shl (i32.popcnt (local.get $kept)) (i32.const 1))))
      ;; end for HALF
      (local.set $state (i32.load16_u offset=NOTES_AT+2 (local.get $note)))
      (local.set $note (i32.add (local.get $note) (i32.const 4)))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (if (i32.le_u (local.get $at) (local.get $end))
        (then (br_if $block (i32.eq (local.get $state) (i32.load16_u offset=NOTES_AT (local.get $note)))))))

    (local.get $at) (local.get $state) (local.get $marks))

  ;; Reads on in lanes that lie one after another, the first from `state` and the others from `fresh`. A lane that
  ;; meets a state which stops the kernel leaves that block without a note, and starts afresh. What it notes past the
  ;; end of the text is never used.
  (func $readAhead (param $at i32) (param $state i32) (param $fresh i32)
    (local $tables i32) (local $cell i32) (local $end i32) (local $note i32)
    ;; for NTH in 0 1 2 3
    (local $stateNTH i32) (local $traceNTH v128)
    ;; end for NTH

    (local.set $tables (global.get $tables))
    ;; for NTH in 0 1 2 3
    (local.set $stateNTH (local.get $fresh))
    ;; end for NTH
    (local.set $state0 (local.get $state))
    (global.set $noted (i32.add (local.get $at) (i32.const ROUND_BYTES)))
    (local.set $end (i32.add (local.get $at) (i32.const LANE_BYTES)))
    (loop $block
      (local.set $note (i32.shr_u (local.get $at) (i32.const 3)))
      ;; for NTH in 0 1 2 3
      (i32.store16 offset=NOTES_AT+NTH*LANE_NOTES (local.get $note) (local.get $stateNTH))
      ;; end for NTH

      (loop $quarter
        ;; for AHEAD in 0 1 2 3 4 5 6 7
        ;; for NTH in 0 1 2 3
        (local.set $cell
          (i32.add
            (i32.load
              (i32.add (local.get $tables) (i32.shl (i32.load16_u offset=NTH*LANE_BYTES+2*AHEAD (local.get $at)) (i32.const 2))))
            (i32.shl (local.get $stateNTH) (i32.const 2))))
        (local.set $stateNTH (i32.load16_u offset=EMPTY_COLUMN_AT (local.get $cell)))
        (local.set $traceNTH (v128.load16_lane offset=EMPTY_COLUMN_AT+2 AHEAD (local.get $cell) (local.get $traceNTH)))
        ;; end for NTH
        ;; end for AHEAD
        ;; for NTH in 0 1 2 3
        (v128.store offset=TRACE_AT+NTH*LANE_BYTES (local.get $at) (local.get $traceNTH))
        ;; end for NTH
        (br_if $quarter (i32.and (local.tee $at (i32.add (local.get $at) (i32.const 16))) (i32.const 31))))

      ;; A state that stops the kernel is never left, so one test serves for the whole block.
      ;; for NTH in 0 1 2 3
      (i32.store16 offset=NOTES_AT+NTH*LANE_NOTES+2 (local.get $note) (local.get $stateNTH))
      (if (i32.le_u (local.get $stateNTH) (i32.const HALTED))
        (then
          (i32.store offset=NOTES_AT+NTH*LANE_NOTES (local.get $note) (i32.const 0))
          (local.set $stateNTH (local.get $fresh))))
      ;; end for NTH
      (br_if $block (i32.lt_u (local.get $at) (local.get $end)))))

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

  ;; The second pass. It makes tokens of eight marks at a time, and drops those that are trivia unless that is wanted.
  (func $list (param $trivia i32) (param $marksEnd i32) (param $start i32) (param $origin i32)
    ;; `out` is twice the number of tokens: the offset into the outcomes, and half that into the starts and ends.
    (local $marks i32) (local $out i32) (local $droppable i32) (local $kept i32)
    (local $outcomes v128) (local $packing v128) (local $indexes v128) (local $origins v128)

    (i32.store (i32.const START_REGISTER) (local.get $start))
    (i32.store (i32.const COUNT_REGISTER) (i32.const 0))
    (if (i32.eqz (local.get $marksEnd)) (then (return)))
    (local.set $droppable (select (i32.const 0) (i32.const 0xff) (local.get $trivia)))
    (local.set $origins (i32x4.splat (local.get $origin)))
    ;; The last round is filled up with marks that are never dropped, and are left out of the count.
    (v128.store offset=MARKED_OUTCOMES_AT (local.get $marksEnd) (v128.const i64x2 0 0))
    (loop $round
      (local.set $outcomes (v128.load offset=MARKED_OUTCOMES_AT (local.get $marks)))
      ;; With `i16x8.bitmask`, V8 on x64 makes each round wait for the last.
      (local.set $kept
        (i32.xor
          (i32.and (i8x16.bitmask (i8x16.narrow_i16x8_s (local.get $outcomes) (local.get $outcomes))) (local.get $droppable))
          (i32.const 0xff)))
      (local.set $packing (v128.load offset=PACKINGS_AT (i32.shl (local.get $kept) (i32.const 4))))
      (v128.store offset=OUTCOMES_AT
        (local.get $out)
        (v128.and (i8x16.swizzle (local.get $outcomes) (local.get $packing)) (i16x8.splat (i32.const MAX_FUSED_OUTCOME))))
      ;; for SIDE in STARTS ENDS
      (local.set $indexes
        (i16x8.shr_u (i8x16.swizzle (v128.load offset=MARKED_SIDE_AT (local.get $marks)) (local.get $packing)) (i32.const 1)))
      (v128.store offset=SIDE_AT
        (i32.shl (local.get $out) (i32.const 1))
        (i32x4.add (i32x4.extend_low_i16x8_u (local.get $indexes)) (local.get $origins)))
      (v128.store offset=SIDE_AT+16
        (i32.shl (local.get $out) (i32.const 1))
        (i32x4.add (i32x4.extend_high_i16x8_u (local.get $indexes)) (local.get $origins)))
      ;; end for SIDE
      (local.set $out (i32.add (local.get $out) (i32.shl (i32.popcnt (local.get $kept)) (i32.const 1))))
      (br_if $round (i32.lt_u (local.tee $marks (i32.add (local.get $marks) (i32.const 16))) (local.get $marksEnd))))

    ;; The first mark has none before it, and its token may have started before this copy of the text.
    (if (i32.or (local.get $trivia) (i32.le_u (i32.load16_u (i32.const MARKED_OUTCOMES_AT)) (i32.const MAX_FUSED_OUTCOME)))
      (then (i32.store (i32.const STARTS_AT) (local.get $start))))
    (i32.store (i32.const START_REGISTER)
      (i32.add (local.get $origin) (i32.shr_u (i32.load16_u offset=MARKED_STARTS_AT (local.get $marksEnd)) (i32.const 1))))
    (i32.store (i32.const COUNT_REGISTER)
      (i32.shr_u (i32.sub (local.get $out) (i32.sub (local.get $marks) (local.get $marksEnd))) (i32.const 1))))

  ;; Gives each token of the last call but the first the outcome of its keyword in a table, which tables/words.ts describes.
  (func (export "findWords") (param $table i32) (param $bits i32) (param $origin i32)
    (local $token i32) (local $start i32) (local $length i32) (local $slot i32) (local $entry i32) (local $record i32)
    (local $lengths v128) (local $part0 v128) (local $part1 v128) (local $sum v128)

    (loop $tokens
      (if (i32.ge_u (local.tee $token (i32.add (local.get $token) (i32.const 1))) (i32.load (i32.const COUNT_REGISTER)))
        (then (return)))
      (local.set $start (i32.load offset=STARTS_AT (i32.shl (local.get $token) (i32.const 2))))
      (local.set $length (i32.sub (i32.load offset=ENDS_AT (i32.shl (local.get $token) (i32.const 2))) (local.get $start)))
      (br_if $tokens (i32.gt_u (local.get $length) (i32.const LONGEST_WORD)))
      (local.set $start (i32.shl (i32.sub (local.get $start) (local.get $origin)) (i32.const 1)))
      (local.set $lengths (i16x8.splat (local.get $length)))
      (local.set $part0
        (v128.and (v128.load (local.get $start)) (i16x8.gt_s (local.get $lengths) (v128.const i16x8 0 1 2 3 4 5 6 7))))
      (local.set $part1
        (i32x4.replace_lane 3
          (v128.and
            (v128.load offset=16 (local.get $start))
            (i16x8.gt_s (local.get $lengths) (v128.const i16x8 8 9 10 11 12 13 14 15)))
          (i32.or
            (local.get $length)
            (i32.shl (i32.load16_u offset=OUTCOMES_AT (i32.shl (local.get $token) (i32.const 1))) (i32.const 16)))))
      (local.set $sum
        (i32x4.add
          (i32x4.mul
            (v128.xor (local.get $part0) (i32x4.shr_u (local.get $part0) (i32.const 15)))
            (v128.const i32x4 WORD_FACTORS[0] WORD_FACTORS[1] WORD_FACTORS[2] WORD_FACTORS[3]))
          (i32x4.mul
            (v128.xor (local.get $part1) (i32x4.shr_u (local.get $part1) (i32.const 15)))
            (v128.const i32x4 WORD_FACTORS[4] WORD_FACTORS[5] WORD_FACTORS[6] WORD_FACTORS[7]))))
      (local.set $slot
        (i32.shr_u
          (i32.add
            (i32.add (i32x4.extract_lane 0 (local.get $sum)) (i32x4.extract_lane 1 (local.get $sum)))
            (i32.add (i32x4.extract_lane 2 (local.get $sum)) (i32x4.extract_lane 3 (local.get $sum))))
          (i32.sub (i32.const 32) (local.get $bits))))
      (loop $slots
        (br_if $tokens (i32.eqz (local.tee $entry (i32.load (i32.add (local.get $table) (i32.shl (local.get $slot) (i32.const 2)))))))
        (local.set $slot
          (i32.and (i32.add (local.get $slot) (i32.const 1)) (i32.sub (i32.shl (i32.const 1) (local.get $bits)) (i32.const 1))))
        (local.set $record
          (i32.add
            (i32.add (local.get $table) (i32.shl (i32.const 4) (local.get $bits)))
            (i32.shl (i32.shr_u (local.get $entry) (i32.const 16)) (i32.const 5))))
        (br_if $slots
          (v128.any_true
            (v128.or
              (v128.xor (local.get $part0) (v128.load (local.get $record)))
              (v128.xor (local.get $part1) (v128.load offset=16 (local.get $record)))))))
      (i32.store16 offset=OUTCOMES_AT (i32.shl (local.get $token) (i32.const 1)) (local.get $entry))
      (br $tokens)))

  ;; Replaces the first `end` bytes of OUTCOMES with their entries in a table of words at STARTS, whose first is 0. It
  ;; gives the bits that any of those entries has.
  (func (export "lookUp") (param $end i32) (result i32)
    (local $at i32) (local $entry i32) (local $all i32)

    (v128.store offset=OUTCOMES_AT (local.get $end) (v128.const i64x2 0 0))
    (loop $round
      ;; for AHEAD in 0 2 4 6
      (local.set $entry
        (i32.load offset=STARTS_AT (i32.shl (i32.load16_u offset=OUTCOMES_AT+AHEAD (local.get $at)) (i32.const 2))))
      (i32.store16 offset=OUTCOMES_AT+AHEAD (local.get $at) (local.get $entry))
      (local.set $all (i32.or (local.get $all) (local.get $entry)))
      ;; end for AHEAD
      (br_if $round (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (local.get $all)))
