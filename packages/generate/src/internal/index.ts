// For the command. The root package does not export it, so it is no promise to users.

export { isStamped, withBanner } from "../stamp.js";
export { faultInName } from "../textmate/to-textmate.js";
export { toVsCodeExtension } from "../vscode/extension.js";
