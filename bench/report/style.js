/** The style sheet of the report and of the page that runs the benchmark. */
export const STYLE = `
:root { color-scheme: light dark; --page: #f4f5f8; --card: #fff; --ink: #171b24; --quiet: #5b6475; --line: #e1e4eb;
  --peer: #bcc3d0; --peer-dark: #596377; --own: #7ea6ff; --own-dark: #1d4fd7; --good: #13733a; --bad: #bd2424; }
@media (prefers-color-scheme: dark) {
  :root { --page: #101319; --card: #1a1e27; --ink: #e9ecf2; --quiet: #9aa3b5; --line: #2c3240;
    --peer: #485164; --peer-dark: #a7b0c2; --own: #3562d4; --own-dark: #a9c3ff; --good: #5fd38c; --bad: #ff8585; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
main { max-width: 1040px; margin: 0 auto; padding: 32px 16px 48px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 28px; letter-spacing: -0.02em; }
h2 { margin: 32px 0 0; font-size: 18px; }
h3 { margin: 0 0 12px; font-size: 16px; }
h3 small { margin-left: 6px; color: var(--quiet); font-size: 14px; font-weight: 400; }
p { margin: 4px 0; }
.quiet, summary { color: var(--quiet); font-size: 14px; }
.note { margin: 8px 0; padding-left: 10px; border-left: 3px solid var(--peer); color: var(--quiet); font-size: 14px; }
.good { color: var(--good); }
.bad { color: var(--bad); font-weight: 600; }
.card { margin: 14px 0; padding: 16px 20px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
.row { display: grid; grid-template-columns: minmax(96px, 180px) minmax(80px, 1fr) minmax(76px, auto); gap: 12px; align-items: center;
  min-height: 24px; font-size: 14px; }
.own { --peer: var(--own); --peer-dark: var(--own-dark); font-weight: 600; }
.wrong .track { opacity: 0.3; }
.track { position: relative; height: 14px; }
.track i { position: absolute; left: 0; top: 0; height: 100%; }
.bar { min-width: 2px; background: var(--peer); border-radius: 0 3px 3px 0; }
.inner { background: var(--peer-dark); }
.tail { background: linear-gradient(var(--peer), var(--peer)) center / 100% 2px no-repeat; }
.value, td { text-align: right; font-variant-numeric: tabular-nums; }
.legend { display: flex; flex-wrap: wrap; gap: 4px 18px; margin-top: 24px; font-size: 14px; }
.legend span { color: var(--quiet); }
.legend i { display: inline-block; width: 18px; height: 11px; margin-right: 6px; }
details { margin-top: 8px; }
summary { cursor: pointer; }
.scroll { overflow-x: auto; }
table { width: 100%; margin-top: 6px; border-collapse: collapse; font-size: 13px; white-space: nowrap; }
th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid var(--line); }
tbody tr:last-child td { border-bottom: 0; }
th { color: var(--quiet); font-weight: 500; text-align: right; }
.text { text-align: left; }
td[colspan]:not(.bad) { color: var(--quiet); }
`;
