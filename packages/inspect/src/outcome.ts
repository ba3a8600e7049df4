/**
 * What became of a rule. One is `"excluded"` by a condition such as `after` or `when`. One has `"declined"` if it could
 * start but gave way: its `parse` returned `null`, it stayed unclosed, or another rule's match was longer.
 */
export type Outcome = "won" | "no match" | "declined" | "excluded" | "not tried";
