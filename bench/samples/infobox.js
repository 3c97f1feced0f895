// A wiki template in the manner of a large infobox: hundreds of optional rows, with aliases for each
// parameter, units chosen by `#switch`, arithmetic, links and small helper templates.

const ROWS = [
  (n) => `{{#if:{{{name${n}|{{{Name${n}|}}}}}}|<tr><th scope="row" class="label">{{{label${n}|Name}}}</th>
<td style="{{{style${n}|{{{style|}}}}}}">{{{name${n}|{{{Name${n}}}}}}}{{#if:{{{note${n}|}}}|<br>{{Small|{{{note${n}}}}}}}}</td></tr>}}`,
  (
    n,
  ) => `{{#if:{{{area${n}|}}}{{{acres${n}|}}}|<tr><th>[[Area]]</th><td>{{#switch:{{lc:{{{unit${n}|{{{unit|}}}}}}}}
|km|km2={{formatnum:{{{area${n}}}}}} km²|mi|sqmi={{#expr:{{{area${n}|0}}}/2.59 round 1}} sq mi
|#default={{#ifexpr:{{{acres${n}|0}}}>640|{{#expr:{{{acres${n}}}}/640 round 2}}|{{{acres${n}|}}}}}}}</td></tr>}}`,
  (n) => `{{Row|label={{#ifeq:{{{kind${n}|}}}|city|[[City]]|{{ucfirst:{{{kind${n}|place}}}}}}}
|data={{#if:{{{place${n}|}}}|[[{{{place${n}}}}|{{{title${n}|{{{place${n}}}}}}}]]{{#if:{{{since${n}|}}}|{{Small|({{{since${n}}}})}}}}}}}}`,
  (
    n,
  ) => `{{#if:{{{image${n}|}}}|<tr><td colspan="2">[[File:{{{image${n}}}}|{{#if:{{{size${n}|}}}|{{{size${n}}}}|250px}}|alt={{{alt${n}|}}}]]
{{#if:{{{caption${n}|}}}|<div>{{{caption${n}}}}</div>|{{#ifeq:{{{demo|}}}|yes||[[Category:No caption]]}}}}</td></tr>}}`,
];

const FILES = {
  "Small.wiki": "<small>{{{1}}}</small>",
  "Row.wiki": "{{#if:{{{data|}}}|<tr><th>{{{label|}}}</th><td>{{{data}}}</td></tr>}}",
};

/** The source, of about `length` characters, and the options that compile it. */
export function infobox(length) {
  let rows = "";
  for (let n = 0; rows.length < length; n++) rows += `${ROWS[n % ROWS.length](n)}<!--\n-->`;
  return {
    source: `<includeonly>{{#if:{{{hide|}}}||<table class="infobox">${rows}</table>}}</includeonly>`,
    options: { dialect: "wiki", load: (path) => FILES[path] },
  };
}
