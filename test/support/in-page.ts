// Functions that the tests run inside a page.

/** The text that is shown, through shadow roots. */
export function shownText(): string {
  const textOf = (node: Node): string => {
    if (
      node instanceof Element &&
      (node.matches('style, script') || !(node instanceof HTMLSlotElement || node.checkVisibility()))
    )
      return '';
    if (node instanceof Text) return node.data;
    const children =
      node instanceof HTMLSlotElement
        ? node.assignedNodes()
        : [...((node as Element).shadowRoot ?? node).childNodes];
    return children.map(textOf).join(' ');
  };
  return document.body ? textOf(document.body).replace(/\s+/g, ' ') : '';
}
