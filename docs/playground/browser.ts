// The address bar, the clipboard and undo, any of which a browser may refuse.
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

/** Types `text` into the focused `box`, as one step for undo. Says whether that worked. */
export function insertText(box: HTMLElement, text: string): boolean {
  // Chromium sends an event for each line, and each would draw the whole page.
  const mute = (event: Event): void => event.stopPropagation();
  document.addEventListener("input", mute, true);
  // This is deprecated, but no other way to insert text keeps undo working.
  const isInserted = document.execCommand("insertText", false, text);
  document.removeEventListener("input", mute, true);
  box.dispatchEvent(new Event("input"));
  return isInserted;
}
