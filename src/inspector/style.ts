export const COLORS = {
  panel: '#1d1f26',
  well: '#14151a',
  quiet: '#9aa1b2',
  accent: '#2f7cf6',
  commit: '#5aa2ff',
  draw: '#4cd08a',
  interval: '#f5b942',
} as const;

export const STYLE = `
:host { all: initial !important }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #454a58 transparent }
.shell {
  --width: min(348px, 100vw); --line: 1px solid #ffffff14;
  position: fixed; inset: 0; z-index: 2147483647; pointer-events: none; direction: ltr;
  color: #e6e8ee; color-scheme: dark; accent-color: ${COLORS.accent};
  font: 12px/16px system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
:focus-visible { outline: 2px solid ${COLORS.commit}; outline-offset: -2px }

.cover, .cover canvas { position: absolute }
.cover canvas { width: 100%; height: 100% }
.grey { backdrop-filter: grayscale(1) }
.cover.picking { pointer-events: auto; cursor: crosshair; touch-action: none }

.exploded { position: absolute; inset: 0 var(--width) 0 0; pointer-events: auto; background: radial-gradient(#343845, #22242c) }
.left .exploded { inset: 0 0 0 var(--width) }
.folded .exploded { inset: 0 }
.exploded canvas { position: absolute; width: 100%; height: 100%; cursor: grab; touch-action: none }
.controls { position: absolute; inset: auto 16px 12px; display: flex; flex-wrap: wrap; gap: 4px 16px; justify-content: space-between; align-items: center; color: ${COLORS.quiet} }
.controls label { display: flex; gap: 8px; align-items: center }

aside {
  position: absolute; inset: 0 0 0 auto; width: var(--width); display: flex; flex-direction: column; overflow: hidden auto;
  pointer-events: auto; background: ${COLORS.panel}; box-shadow: 0 0 0 1px #000a, 0 0 24px #0004;
}
.left aside { inset: 0 auto 0 0 }
.folded aside { bottom: auto }
.folded :is(.tree, .properties) { display: none }
header { display: flex; gap: 4px; align-items: center; padding: 8px 6px 8px 12px }
h1 { flex: 1; margin: 0; font-size: 13px; font-weight: 600 }
button { height: 24px; padding: 0 10px; border: 0; border-radius: 5px; font: inherit; color: inherit; background: #ffffff12; cursor: pointer }
button:hover, button.icon:hover { background: #ffffff24 }
button[aria-pressed=true], .segments button[aria-pressed=true] { background: ${COLORS.accent}; color: white }
button.icon { display: grid; place-items: center; width: 24px; padding: 0; background: none; color: ${COLORS.quiet} }
.icon::before, .icon::after { grid-area: 1 / 1 }
.dock { margin-left: 6px }
.dock::before { content: ''; width: 6px; height: 8px; border: solid; border-width: 1.5px 1.5px 1.5px 5px; border-radius: 2px }
.left .dock { scale: -1 1 }
.fold::before, .close::before, .close::after, .folded .fold::after { content: ''; width: 12px; height: 1.5px; background: currentColor }
.close::before { rotate: 45deg }
.close::after { rotate: -45deg }
.folded .fold::after { rotate: 90deg }
.segments { display: flex; gap: 2px; margin: 0 12px 10px; padding: 2px; border-radius: 7px; background: ${COLORS.well} }
.segments button { flex: 1; padding: 0; background: none }
.segments button[aria-pressed=false]:hover { background: #ffffff12 }
.key { display: flex; flex-wrap: wrap; gap: 4px 12px; margin: -2px 12px 10px; font-size: 11px; color: ${COLORS.quiet} }
.key:empty, .error:empty { display: none }
.key span::before, .time::before { content: ''; display: inline-block; width: 8px; height: 8px; margin-right: 5px; border-radius: 2px; background: var(--swatch) }
.key output { width: 100%; min-height: 16px; color: #e6e8ee }

.tree { flex: 2 1 0; min-height: 88px; overflow: hidden auto; overflow-anchor: none; overscroll-behavior: contain; border-top: var(--line); user-select: none }
.tree > div { position: relative; overflow: hidden }
.tree:focus-visible { outline-width: 1px; outline-offset: -1px }
.rows { position: absolute; width: 100% }
.rows > div { display: flex; align-items: center; height: 22px; padding-right: 12px; white-space: nowrap; cursor: default }
.rows > div:hover { background: #ffffff0d }
.rows > [aria-selected=true], .rows > [aria-selected=true]:hover { background: #1f62cf }
.rows > [aria-selected=true] span { color: white }
.twisty { flex: none; display: grid; place-items: center; width: 18px; height: 22px; color: ${COLORS.quiet} }
[aria-expanded] .twisty::before { content: ''; width: 6px; height: 8px; background: currentColor; clip-path: polygon(0 0, 100% 50%, 0 100%) }
[aria-expanded=true] .twisty::before { rotate: 90deg }
.kind, .caption, .name { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.bare .kind { color: #c9b1ff }
.hidden span { opacity: 0.5 }
.caption { flex: 1; margin: 0 8px; color: #e3c18a }
.size { font-size: 11px; color: ${COLORS.quiet} }

.properties { flex: 3 1 0; min-height: 88px; overflow: hidden auto; overscroll-behavior: contain; border-top: var(--line) }
.hint { margin: 32px 40px; text-align: center; color: ${COLORS.quiet} }
section { padding-bottom: 8px }
h2 { position: sticky; top: 0; z-index: 1; margin: 0 0 6px; padding: 5px 12px; font-size: 11px; font-weight: 600; background: #262932 }
.field { display: grid; grid-template-columns: 142px minmax(0, 1fr); gap: 0 6px; padding: 1px 12px }
.field:has([type=checkbox]) { grid-template-columns: minmax(0, 1fr) auto }
.field:has(.of-16) { grid-template-columns: minmax(0, 1fr) }
.name { line-height: 22px; color: ${COLORS.quiet} }
.value { display: flex; gap: 4px; align-items: center }
.value input:not([type]) { width: 100%; min-width: 0; height: 22px; padding: 0 6px; border: 0; border-radius: 4px; font: inherit; color: #e6e8ee; background: ${COLORS.well} }
.value [type=checkbox] { margin: 0 }
[type=color] { flex: none; width: 22px; height: 22px; padding: 0; border: 1px solid #ffffff30; border-radius: 4px; background: none; cursor: pointer }
::-webkit-color-swatch-wrapper { padding: 0 }
::-webkit-color-swatch { border: 0; border-radius: 3px }
.empty { background: repeating-conic-gradient(#555 0 25%, #333 0 50%) 0 0 / 10px 10px }
.empty::-webkit-color-swatch { opacity: 0 }
.record { flex: 1; display: grid; grid-template-columns: 1fr 1fr; gap: 2px }
.record.of-16 { grid-template-columns: repeat(4, 1fr) }
.record label { position: relative; display: flex; align-items: center; padding-left: 6px; border-radius: 4px; color: #7d8596; background: ${COLORS.well} }
.record input:not([type]) { text-align: right }
.error { grid-column: 1 / -1; padding: 2px 0 4px; font-size: 11px; color: #ff8a80; overflow-wrap: anywhere }

.frames { padding: 8px 12px 10px; border-top: var(--line) }
.rate { display: flex; gap: 10px; align-items: baseline; white-space: nowrap }
.rate b { flex: 1; font-weight: 600 }
.time { font-size: 11px; color: ${COLORS.quiet} }
.commit { --swatch: ${COLORS.commit} }
.draw { --swatch: ${COLORS.draw} }
.interval { --swatch: ${COLORS.interval} }
.graph { display: block; width: 100%; height: 52px; margin: 6px 0 8px; border-radius: 5px; background: ${COLORS.well} }
dl { display: grid; grid-template-columns: repeat(5, 1fr); gap: 6px 4px; margin: 0; white-space: nowrap }
dt { font-size: 10px; line-height: 12px; color: ${COLORS.quiet} }
dd { margin: 0 }
`;
