export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1b1f27; --soft: #5d6675; --line: #dfe3e9;
  --check: #e9ebef; --bad: #d9083f }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161b; --card: #1d2027; --ink: #eceef2; --soft: #9ba4b3; --line: #323743; --check: #2b2f38;
    --bad: #ff6489 }
}
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 1180px; padding: 32px 20px 48px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 2px 0 4px; font-size: 26px; line-height: 1.25 }
h2 { margin: 0 0 14px; font-size: 16px }
p { margin: 0 }
code { font: 13px/1.5 ui-monospace, monospace }
header { margin-bottom: 22px }
.status { color: var(--bad); font-size: 13px; font-weight: 600 }
.soft, figcaption, th { color: var(--soft) }
section { margin-bottom: 16px; padding: 18px 20px 20px; border: 1px solid var(--line); border-radius: 10px;
  background: var(--card) }
.three { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 16px }
.three.stacked { grid-template-columns: minmax(0, 1fr) }
figure { margin: 0 }
figcaption { margin-bottom: 6px; font-size: 13px }
.picture { display: block; width: 100%; outline: 1px solid var(--line);
  background: repeating-conic-gradient(var(--check) 0 25%, var(--card) 0 50%) 0 0 / 16px 16px }
.close, .swipe { image-rendering: pixelated }
.ring { fill: none; stroke: #ff0040; stroke-dasharray: 4 3; vector-effect: non-scaling-stroke }
table { width: 100%; margin-bottom: 16px; border-collapse: collapse }
th { font-size: 13px; font-weight: 400; text-align: left }
th, td { padding: 6px 16px 6px 0; border-bottom: 1px solid var(--line); vertical-align: baseline }
th:first-child, td:first-child { width: 64px; white-space: nowrap; font-variant-numeric: tabular-nums }
.swipe { position: relative }
.swipe .picture + .picture { position: absolute; inset: 0; clip-path: inset(0 0 0 var(--at, 50%)) }
.swipe::after { content: ''; position: absolute; inset: 0 auto 0 var(--at, 50%); border-left: 1px solid var(--bad) }
.ends { display: flex; justify-content: space-between }
input { display: block; width: calc(100% + 16px); margin: 10px -8px 0; accent-color: var(--bad) }
@media (max-width: 560px) { .three { gap: 8px } section { padding: 14px } }
`;
