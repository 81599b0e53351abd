import { type Html, html } from './html.ts';

/** The heat scale is blue and a fall is red, which stay apart with any kind of colour vision. */
export const STYLES: Html = html`
  :root {
    color-scheme: light dark;
    --page: #f5f6f8; --card: #fff; --line: #e1e4ea; --text: #1a2130; --muted: #5a6477; --link: #1d5bc4;
    --good: #14733f; --warn: #8f5600; --bad: #c0262d; --good-soft: #dcf3e5; --warn-soft: #fdeecb;
    --done: #4a86dd; --retry: #e9a51f; --failed: #d93b41; --other: #97a1b3; --fell: #c9303a;
    --heat-0: #f1f2f5; --heat-1: #e4eefc; --heat-2: #cadefa; --heat-3: #abcbf6; --heat-4: #88b5f1;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      --page: #10141b; --card: #191f29; --line: #2b3341; --text: #e7ebf2; --muted: #9ba6b8; --link: #88b5f8;
      --good: #6bd699; --warn: #f0bd5e; --bad: #ff8d8f; --good-soft: #15352a; --warn-soft: #3b2f14;
      --done: #4f8be0; --failed: #ee5c61; --other: #6c778a; --fell: #b52c36;
      --heat-0: #21262f; --heat-1: #1d2b42; --heat-2: #1f375c; --heat-3: #22467b; --heat-4: #26579f;
    }
  }
  * { box-sizing: border-box; margin: 0; padding: 0; min-width: 0; }
  html { background: var(--page); -webkit-text-size-adjust: 100%; print-color-adjust: exact; }
  body {
    max-width: 72rem; margin: auto; padding: clamp(1rem, 3vw, 2rem); color: var(--text); overflow-wrap: anywhere;
    font: 15px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
    font-variant-numeric: tabular-nums;
  }
  h1 { font-size: 1.9rem; line-height: 1.2; letter-spacing: -.02em; }
  h2 { font-size: 1.15rem; margin-bottom: .6rem; }
  h3 { font-size: 1em; }
  h3 span { font-weight: 400; }
  ul { list-style: none; }
  a { color: var(--link); text-decoration: none; }
  a:hover, a:focus-visible { text-decoration: underline; }
  code { font: .92em ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
  section { margin-top: 1.75rem; }
  footer { margin-top: 2.5rem; }
  .muted, .hint, .about, .eyebrow, .legend, footer, dt { color: var(--muted); }
  .hint, footer { font-size: .87rem; }
  .hint code { white-space: nowrap; }
  .hint { margin: -.45rem 0 .65rem; }
  .eyebrow { font-size: .72rem; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
  .about { display: flex; flex-wrap: wrap; gap: 0 1.25rem; margin: .35rem 0 1.1rem; }
  .about b { color: var(--text); font-weight: 500; }
  .pill { display: inline-block; padding: .2rem .65rem; border-radius: 1rem; font-size: .8rem; letter-spacing: 0; vertical-align: middle; }
  .pill.good { background: var(--good-soft); }
  .pill.warn { background: var(--warn-soft); }
  .good { color: var(--good); --tone: var(--good); }
  .warn { color: var(--warn); --tone: var(--retry); }
  .bad { color: var(--bad); --tone: var(--failed); }
  .card { padding: .9rem 1.1rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card); }
  .alert { color: var(--text); border-left: 4px solid var(--tone); }

  .figures { display: grid; grid-template-columns: repeat(4, 1fr); gap: .75rem; }
  .figure { font-size: .85rem; color: var(--muted); }
  .value { font-size: clamp(1.25rem, 3vw, 1.7rem); font-weight: 650; line-height: 1.25; }
  .value:not(.bad) { color: var(--text); }

  .findings { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: .75rem; margin-bottom: .75rem; }
  .findings + .hint { margin-top: 0; }
  .fall { margin-top: .5rem; }
  .fall code { margin-right: .4rem; font-weight: 700; }
  .fall .muted { display: inline-block; font-size: .87rem; }
  .values { overflow-wrap: anywhere; }
  .move { margin-right: .4rem; white-space: nowrap; }
  .urls { margin-top: .15rem; font-size: .85rem; }
  .notices li + li { margin-top: .3rem; }
  .notices a { font-weight: 600; }

  .heat-map { padding-block: .2rem; }
  .heat-row { display: grid; grid-template-columns: 15rem 1fr; gap: .5rem 1rem; padding: .7rem 0; }
  .heat-row + .heat-row, details, details .heat-row { border-top: 1px solid var(--line); }
  .heat-row p { font-size: .85rem; }
  .never { margin-top: .35rem; }
  summary { padding: .7rem 0; color: var(--link); cursor: pointer; }
  details .hint { margin-top: 0; }
  .cells { display: grid; grid-template-columns: repeat(auto-fill, minmax(5.9rem, 1fr)); gap: 3px; }
  .cells li { display: flex; flex-direction: column; padding: .35rem .5rem; border-radius: .3rem; line-height: 1.3; }
  .cells .name, .cells small { font-size: .76rem; }
  .fault { font-weight: 600; }
  .heat-0 { background: var(--heat-0); } .heat-1 { background: var(--heat-1); } .heat-2 { background: var(--heat-2); }
  .heat-3 { background: var(--heat-3); } .heat-4 { background: var(--heat-4); }
  .fell { background: var(--fell); color: #fff; }
  .scale { white-space: nowrap; }
  .scale i { display: inline-block; width: .9rem; height: .65rem; outline: 1px solid var(--line); }

  .columns { display: grid; grid-template-columns: repeat(3, 1fr); gap: 0 .75rem; }
  .columns section { display: flex; flex-direction: column; }
  .columns .card { flex: 1; }
  .wide-left > :first-child { grid-column: span 2; }
  .done { background: var(--done); } .retry { background: var(--retry); }
  .failed { background: var(--failed); } .other { background: var(--other); }
  .legend { display: flex; flex-wrap: wrap; gap: 0 .9rem; margin-bottom: 1rem; font-size: .82rem; }
  .legend > :first-child { margin-right: auto; }
  .legend i { display: inline-block; width: .6rem; height: .6rem; border-radius: 2px; }
  .legend .resume { width: 0; height: .75rem; border-radius: 0; }
  .resume { border-left: 2px dotted var(--text); }
  .chart { display: grid; grid-template: 9rem auto / max-content 1fr; gap: .3rem .5rem; font-size: .75rem; color: var(--muted); }
  .y-axis, .x-axis { display: flex; justify-content: space-between; }
  .y-axis { flex-direction: column; text-align: right; line-height: 0; }
  .x-axis { grid-column: 2; }
  .plot {
    position: relative; display: flex; gap: clamp(1px, .2vw, 3px); border-block: 1px solid var(--line);
    background: linear-gradient(var(--line), var(--line)) center / 100% 1px no-repeat;
  }
  .plot .resume { position: absolute; inset-block: 0; }
  .bar { display: flex; flex: 1; flex-direction: column-reverse; }
  .bar i { min-height: 1px; }
  .bar i:last-child { border-radius: 2px 2px 0 0; }
  .counters div { display: grid; grid-template-columns: 1fr max-content; gap: .15rem .75rem; }
  .counters div + div { margin-top: .45rem; }
  .counters dt { color: inherit; }
  .counters dd { font-weight: 600; }
  .learned { margin-top: .75rem; font-size: .87rem; }
  .meter { grid-column: span 2; border-radius: 2px; background: var(--heat-0); }
  .meter i { display: block; min-width: 3px; height: .4rem; border-radius: 2px; }

  .changes { grid-template-columns: repeat(auto-fit, minmax(6.5rem, 1fr)); margin-bottom: .75rem; }
  .changes ~ .card { margin-bottom: .75rem; }
  .moves { width: 100%; border-collapse: collapse; font-size: .9rem; }
  .moves caption { margin-bottom: .3rem; font-weight: 700; text-align: left; }
  .moves th { color: var(--muted); font-weight: 400; }
  .moves :is(th, td) { padding: .3rem 0; text-align: left; vertical-align: top; }
  .moves :is(th, td) + * { padding-left: clamp(.5rem, 3vw, 2rem); text-align: right; white-space: nowrap; }
  .moves td { border-top: 1px solid var(--line); }
  .moves td:first-child { width: 100%; }

  .cause { display: grid; grid-template-columns: minmax(3rem, max-content) 1fr; gap: .75rem; }
  .cause + * { margin-top: .75rem; padding-top: .75rem; border-top: 1px solid var(--line); }
  .cause p { font-size: .87rem; }
  .count { text-align: right; }
  .items { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); gap: .75rem; }
  .item { font-size: .85rem; overflow: hidden; }
  .item dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: .15rem .75rem; margin-top: .4rem; }

  @media (max-width: 46rem) {
    .figures { grid-template-columns: 1fr 1fr; }
    .legend > :first-child { width: 100%; }
    .heat-row, .columns { grid-template-columns: 1fr; }
    .wide-left > :first-child { grid-column: auto; }
    .card:not(.heat-map) { padding: .8rem; }
    .heat-map { padding-inline: .8rem; }
  }
`;
