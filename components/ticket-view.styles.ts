import { css, type CSSResult } from 'lit';

/** The element around its tickets: drop zone, progress, toolbar and the barcode's dialog. */
export const shellStyles: CSSResult = css`
  :host {
    position: relative;
    max-width: 46rem;
  }
  .dragged-over {
    border-radius: var(--radius);
    outline: 3px solid var(--accent);
    outline-offset: 3px;
  }
  .drop-zone {
    display: grid;
    justify-items: center;
    gap: 6px;
    padding: 24px 20px 18px;
    border: 2px dashed var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    text-align: center;
  }
  .drop-zone:focus-within {
    border-color: var(--accent);
  }
  .drop-zone > .icon {
    width: 40px;
    height: 40px;
    color: var(--accent);
    stroke-width: 1.4;
  }
  .drop-zone .title {
    font-size: 1.125rem;
  }
  .drop-zone button {
    margin: 8px 0;
  }
  .loading {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: 8px 16px;
    padding: 16px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .loading button {
    grid-area: 1 / 2 / 3;
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .toolbar {
    display: grid;
    gap: 10px;
  }
  .toolbar .switch {
    margin-inline-end: auto;
  }
  .switch {
    display: inline-flex;
    align-items: center;
    gap: 8px;
    min-height: 36px;
    font-size: 0.875rem;
    cursor: pointer;
  }
  .switch input {
    flex: none;
    width: 34px;
    height: 20px;
    margin: 0;
    border: 1px solid transparent;
    border-radius: 10px;
    background: radial-gradient(circle, var(--surface) 6.5px, transparent 7.5px) left / 18px 18px no-repeat
      var(--muted);
    appearance: none;
    cursor: inherit;
  }
  .switch input:checked {
    background-color: var(--accent);
    background-position: right;
  }
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 12px;
    border: 0;
    color-scheme: light;
    background: #fff;
    color: #17212b;
    text-align: center;
  }
  dialog[open] {
    display: grid;
    grid-template-rows: minmax(0, 1fr) auto auto;
    justify-items: center;
    gap: 10px;
  }
  dialog svg {
    width: 100%;
    max-width: 640px;
    height: 100%;
  }
  @media (forced-colors: active) {
    .switch input {
      appearance: auto;
    }
    dialog {
      forced-color-adjust: none;
    }
  }
  @media print {
    .toolbar,
    .drop-zone,
    .loading {
      display: none;
    }
  }
`;
