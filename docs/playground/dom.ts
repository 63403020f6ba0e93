/** Makes an element. Strings among `children` become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const node = document.getElementById(id);
  if (!node) throw new Error(`The page has no #${id}.`);
  return node as Kind;
}

/** Leaves equal text alone, so that a screen reader does not announce it again. */
export function setText(id: string, text: string): void {
  const node = byId(id);
  if (node.textContent !== text) node.textContent = text;
}

/** The class that gives a source its colour and shape. style.css has six. */
export const lookOf = (source: number): string => `look-${source % 6}`;

export const counted = (amount: number): string =>
  `${amount.toLocaleString("en-US")} ${amount === 1 ? "item" : "items"}`;

export const listed = (parts: Iterable<string>): string => new Intl.ListFormat("en").format(parts);
