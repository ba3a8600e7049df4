// The flavours in which the code of generated lexers is built. Each leaves out some features of the machine.
//
// A feature lists the operations and fields that bring it into a lexer's data, and the fields that only it sets. A lexer
// that names any of them gets a flavour that has the feature. No other field in the flavour may have such a name.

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
  ...absent("lazyTables compileAlone tablesByGroups generation"),
  "=== EMPTY": "false",
  "< FIRST_SPARSE_STATE": "true",
  "< tables.width": "true",
  "< tables.columns.length": "true",
  ">= columns.length": "false",
};
const GROUPS = absent("capturing groupsOf decoderByGroups stringRules groups");
const CUTS = absent("readUpToCut cut cuts view whole");
const WAITING = absent("startWaiter readPiece nextLine pending");

const INDENTATION = absent(
  "indentation endOfIndentation layoutRules putTokens finishers tokens data open undecided",
);
const MODES = absent("requireClosed brackets closer opens closes switchTo");
const DECLINING = absent("declining declines isHopeless isWanted");
/** Rules that are tried on their own, or that depend on what comes before. */
const READERS = absent(
  "rule read entryAfter gate lone gates longest prefix nativeProbe byContext previousIs previous lastToken lastType isInWord isAfterText",
);
const IDLING = { ...absent("checkProgress idle"), 'typeof fault === "string"': "false" };

/** The stack of modes. Without it, every error is placed by offsets. */
const FRAMES = {
  ...absent("state frame parent inside skipInside joined later isOfWhole"),
  "=== run.state.frame": "true",
  "!== run.state.frame": "false",
  'typeof at === "number"': "true",
};

/** Strings with doubled closers or with their own line ends. */
const RARE_STRINGS = absent("doubling keepsLineEnds");
/** Lookbehinds of more than one character, and lookaheads that look around in their turn. */
const FAR_LOOKS = {
  ...absent("far asking answerAt noteAnswer answerPages"),
  "lookaround.asks.length > 0": "false",
};
/** The quick ways by which a message is made of plain ASCII. */
const QUICK_MESSAGES = { "PLAIN.test": "false", "SHORT_AND_PLAIN.test": "false" };

const COMMON = { ...LIBRARY, ...LAZY_TABLES, ...GROUPS, ...CUTS, ...WAITING };
const PLAIN = { ...COMMON, ...INDENTATION, ...MODES, ...DECLINING, ...READERS, ...IDLING };

/** By name, what each knows, as `specialize` takes it. The smallest comes first. */
export const FLAVOURS = {
  flat: { ...PLAIN, ...FRAMES, ...RARE_STRINGS, ...FAR_LOOKS, ...QUICK_MESSAGES },
  plain: PLAIN,
  common: COMMON,
};

/** The fields of tokens, errors and options, which keep their names. */
export const PUBLIC_FIELDS =
  "type value text offset line column name code reason filename excerpt incomplete span start end trivia onError".split(
    " ",
  );
