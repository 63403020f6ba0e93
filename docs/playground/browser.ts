// The address bar and the clipboard, either of which a browser may refuse.
import { setText } from "./dom.js";

let retry: number | undefined;

export const cancelHashRetry = (): void => window.clearTimeout(retry);

/** Browsers ration history updates, by throwing or in silence, so fast typing needs a retry. */
export function replaceHash(hash: string): void {
  cancelHashRetry();
  try {
    history.replaceState(null, "", hash);
  } catch {
    // Handled below, with the silent refusals.
  }
  if (location.hash !== hash) retry = window.setTimeout(replaceHash, 1000, hash);
}

/** Copies `text`, and says in the element `statusId` how that went. */
export async function copy(text: string, statusId: string, byHand: string): Promise<void> {
  setText(statusId, "");
  try {
    await navigator.clipboard.writeText(text);
    setText(statusId, "Copied");
  } catch {
    setText(statusId, `Could not copy: ${byHand}.`);
  }
}
