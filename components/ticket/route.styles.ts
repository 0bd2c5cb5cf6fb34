import { css, type CSSResult } from 'lit';

/** Routes, legs, zones and the journey's timeline. */
export const routeStyles: CSSResult = css`
  .line {
    display: grid;
    grid-template-columns: auto 14px minmax(0, 1fr);
    column-gap: 10px;
  }
  .line.untimed {
    margin-inline-start: -10px;
  }
  .line + .line {
    margin-top: 8px;
  }
  .line > li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  .clock {
    font-size: 1.0625rem;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .line:not(.untimed) .clock {
    min-width: 2.75rem;
  }
  .track {
    position: relative;
    color: var(--accent);
  }
  .track::before {
    content: '';
    position: absolute;
    inset: 0 auto 0 6px;
    border-left: 2px solid;
  }
  li:first-child > .track::before {
    top: 12px;
  }
  li:last-child > .track::before {
    bottom: calc(100% - 12px);
  }
  .stop > .track::after {
    content: '';
    position: absolute;
    inset: 5px 0 auto;
    height: 14px;
    border: 3px solid;
    border-radius: 50%;
    background: var(--surface);
  }
  .place {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 10px;
  }
  .name {
    font-size: 1.0625rem;
    font-weight: 650;
  }
  .between {
    min-height: 10px;
    font-size: 0.875rem;
  }
  .between:has(*) {
    padding-block: 6px;
  }
  .chip {
    padding: 2px 8px;
    border-radius: 6px;
    background: var(--tint);
    color: var(--accent);
    font-weight: 700;
  }
  .zones .chip {
    padding: 4px 10px;
    font-size: 1.125rem;
  }
  .legs {
    display: grid;
    gap: 10px;
  }
  .printed {
    display: flex;
    gap: 6px;
  }
  .journey h2 {
    font-size: 1.0625rem;
  }
  .day {
    padding-top: 10px;
    border-top: 1px solid var(--border);
    color: var(--accent);
    font-size: 0.875rem;
  }
  .entry {
    display: grid;
    gap: 4px;
  }
`;
