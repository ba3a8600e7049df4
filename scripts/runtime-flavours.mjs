// The flavours in which the code of generated lexers is built. Each leaves out some features of the machine.
//
// A feature lists the operations and fields that bring it into a lexer's data, and the fields that only it sets. A lexer
// that names any of them gets a flavour that has the feature. No other field in the flavour may have such a name.
//
// The build replaces each read of such a field by `undefined`, and drops each write. Terser then removes the dead code,
// and esbuild shortens the names of the fields that users do not see. The generator writes a lexer's data first, and
// takes the smallest flavour that lacks none of the names in that data, nor any given to `Code.uses`.

const absent = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "undefined"]));

/** What only the library does: chunks, partial texts, calls of the user's code, and counting what was read. */
const LIBRARY = {
  ...absent("partial noteUndecided isUndecided resume validate validates hasMoved steps furthest"),
  ...absent("takesShortcuts readJoined"),
  complete: "true",
  requireEnd: "() => {}",
  "=== STARVED": "false",
  "!== STARVED": "true",
  "=== MORE_COLUMN": "false",
};

/** Tables that fill in as they are read. Full ones have a row for every state, and a column for every code unit. */
const LAZY_TABLES = {
  ...absent("lazyTables compileAlone tablesByGroups generation sparseSlot width"),
  "=== EMPTY": "false",
  "slotOf()": "state + column",
  "< FIRST_SPARSE_STATE": "true",
  "< tables.columns.length": "true",
  ">= columns.length": "false",
};
const GROUPS = absent("capturing groupsOf decoderByGroups stringRules groups");
const CUTS = absent("readUpToCut cut cuts view whole");
const WAITING = absent("startWaiter readPiece nextLine pending");

const INDENTATION = absent(
  "indentation endOfIndentation layoutRules layoutIn Tally tally lineReader readLines withData tokenAt putTokens addToken finishers tokens data open undecided",
);
const MODES = absent("requireClosed brackets closer opens closes switchTo");
const DECLINING = absent("declining declines isHopeless isWanted");
/** Rules that are tried on their own, or that depend on what comes before. */
const READERS = absent(
  "rule read entryAfter gate lone gates longest prefix nativeProbe byContext entriesAfter previousIs previous lastToken lastType isInWord isAfterText",
);
const IDLING = { ...absent("checkProgress idle"), 'typeof fault === "string"': "false" };

/** The stack of modes. Without it, every error is placed by offsets. */
const FRAMES = {
  ...absent("state frame parent inside skipInside joined later isOfWhole"),
  "move()": "undefined",
  "join()": "undefined",
  "=== run.state.frame": "true",
  "!== run.state.frame": "false",
  'typeof at === "number"': "true",
};

/** Matches of no width, outside a joined token. Only with them can a rule match at the end of the input. */
const EMPTY_MATCHES = { "=== offset": "false", "isFinal()": "false" };
/** Reasons that quote their match. */
const FILLED_REASONS = { "filledReason()": "error.reason" };
/** Strings with doubled closers or with their own line ends. */
const RARE_STRINGS = { ...absent("doubling keepsLineEnds"), "nextDoubled()": "0" };
/** Lookbehinds of more than one character, and lookaheads that look around in their turn. */
const FAR_LOOKS = {
  ...absent("far asking answerAt noteAnswer answerPages"),
  "lookaround.asks.length > 0": "false",
};
/** The quick ways by which a message is made of plain ASCII. */
const QUICK_MESSAGES = {
  "PLAIN.test()": "false",
  "SHORT_AND_PLAIN.test()": "false",
};
/** The matcher's quick loops. A lexer with only ordinary tokens reads nearly all of them by its own. */
const QUICK_MATCHES = {
  "index < limit && cell < FIRST_SPARSE_STATE": "false",
  "cell === state && passed === NO_OUTCOME": "false",
  'typeof ask?.lookaround === "function"': "false",
};

/** Letting go early of the notes on long matches and of the pieces of a long value. Each is smaller than a token. */
const FORGETTING = {
  ...absent("oldestBlock"),
  "< blockOf(first) - 1": "false",
  "part.length > LONG": "false",
};

/** Joined tokens, lookarounds, and the notes that keep the time linear where a match may read far past its end. */
const FAR_READS = {
  ...absent("readFlat change flatMode inner isSettled asks memos"),
  "isAsk()": "false",
  "index === checkpoint": "false",
};

const COMMON = { ...LIBRARY, ...LAZY_TABLES, ...GROUPS, ...CUTS, ...WAITING };
const PLAIN = { ...COMMON, ...INDENTATION, ...MODES, ...DECLINING, ...READERS, ...IDLING };
const FLAT = {
  ...PLAIN,
  ...FRAMES,
  ...EMPTY_MATCHES,
  ...FILLED_REASONS,
  ...RARE_STRINGS,
  ...FAR_LOOKS,
  ...QUICK_MESSAGES,
  ...QUICK_MATCHES,
  ...FORGETTING,
};

/** By name, what each knows, as `specialize` takes it. The smallest comes first. */
export const FLAVOURS = {
  bare: { ...FLAT, ...FAR_READS },
  flat: FLAT,
  plain: PLAIN,
  common: COMMON,
};

/** The fields of tokens, errors and options, which keep their names. */
export const PUBLIC_FIELDS =
  "type value text offset line column name code reason filename excerpt incomplete span start end trivia onError".split(
    " ",
  );
