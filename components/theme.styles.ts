import { css, type CSSResult } from 'lit';

/** Colours, type and controls. The extension's pages share them with the element. */
export const themeStyles: CSSResult = css`
  :host {
    --accent: var(--ticket-view-accent, light-dark(#0d548c, #86bdf0));
    --header: var(--ticket-view-header, light-dark(#0d548c, #16456c));
    --header-text: var(--ticket-view-header-text, #fff);
    --surface: var(--ticket-view-surface, light-dark(#fff, #1c232b));
    --text: var(--ticket-view-text, light-dark(#17212b, #e9eef3));
    --muted: var(--ticket-view-muted, light-dark(#526170, #a5b2bf));
    --border: var(--ticket-view-border, light-dark(#d3dbe3, #39444f));
    --radius: var(--ticket-view-radius, 14px);
    --tint: color-mix(in srgb, var(--accent) 9%, var(--surface));
    --good: light-dark(#146c37, #7fd6a0);
    --bad: light-dark(#ad1f1f, #ffa39c);
    --caution: light-dark(#7a4d00, #f2c66d);
    display: block;
    color-scheme: var(--ticket-view-color-scheme, light dark);
    color: var(--text);
    font: 0.9375rem/1.4 var(--ticket-view-font, system-ui, sans-serif);
    text-align: start;
    overflow-wrap: anywhere;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  h1,
  h2,
  h3,
  p,
  dl,
  dd,
  ol,
  ul {
    margin: 0;
    padding: 0;
  }
  ol,
  ul {
    list-style: none;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .title {
    font-weight: 650;
  }
  .muted {
    color: var(--muted);
  }
  .small {
    font-size: 0.8125rem;
  }
  .panel {
    padding: 14px 16px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  a {
    color: var(--accent);
  }
  button,
  input:not([type='checkbox']) {
    min-height: 36px;
    padding: 6px 12px;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) * 0.6);
    background: var(--surface);
    color: var(--text);
    font: inherit;
    font-size: 0.875rem;
  }
  input:not([type='checkbox']) {
    width: 100%;
    border-color: var(--muted);
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    color: var(--accent);
    font-weight: 600;
    overflow-wrap: normal;
    cursor: pointer;
  }
  button:hover {
    background: var(--tint);
  }
  button.primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--surface);
  }
  button.primary:hover {
    background: color-mix(in srgb, var(--accent) 85%, var(--text));
  }
  button.danger {
    color: var(--bad);
  }
  button:disabled {
    opacity: 0.6;
    cursor: default;
  }
  summary {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  [tabindex='-1']:focus {
    outline: none;
  }
  .notice {
    --tone: var(--accent);
    display: flex;
    gap: 10px;
    padding: 12px 14px;
    border: 1px solid color-mix(in srgb, var(--tone) 30%, var(--surface));
    border-radius: calc(var(--radius) * 0.75);
    background: color-mix(in srgb, var(--tone) 8%, var(--surface));
    font-size: 0.875rem;
  }
  .notice.error {
    --tone: var(--bad);
  }
  .notice.caution {
    --tone: var(--caution);
  }
  .notice > .icon,
  .notice .title {
    color: var(--tone);
  }
  .notice > div {
    display: grid;
    flex: 1;
    gap: 4px;
    min-width: 0;
  }
  .notice .detail {
    color: var(--muted);
  }
  .notice .row,
  .notice form {
    margin-top: 4px;
  }
  form {
    display: flex;
    align-items: end;
    gap: 8px;
    max-width: 24rem;
  }
  form label {
    display: grid;
    flex: 1;
    gap: 2px;
  }
  @media print {
    :host {
      color-scheme: light;
    }
    button,
    form {
      display: none;
    }
  }
`;
