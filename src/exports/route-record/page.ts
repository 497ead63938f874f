import { RECORD_PATHS, searchOf } from '../../compatibility/route/address';
import type { Route } from '../../compatibility/route/route';
import { describeTrain } from '../../compatibility/train/write-train';
import type { Verdict } from '../../compatibility/verdict';
import { markup, Markup } from './markup';
import { PAGE_STYLE } from './page-style';
import {
  CAVEAT,
  legNumbers,
  MEANINGS,
  OUTCOMES,
  particularsOf,
  referenceOf,
  stopsOf,
  versionsOf,
} from './record';

const inWords = (verdict: Verdict): string => verdict[0] + verdict.slice(1).toLowerCase();

function verdictCell(verdict: Verdict | null): Markup {
  return markup`<td class="verdict ${verdict}">${verdict && inWords(verdict)}</td>`;
}

function pairs(items: readonly (readonly [string, string])[]): Markup {
  return markup`<dl>${items.map(([label, value]) => markup`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;
}

/** Nothing at all without rows. */
function table(
  title: string,
  columns: readonly (string | { number: string })[],
  rows: readonly Markup[],
): Markup {
  if (rows.length === 0) return markup``;
  const headings = columns.map((column) =>
    typeof column === 'string'
      ? markup`<th>${column}</th>`
      : markup`<th class="number">${column.number}</th>`,
  );
  return markup`<h2>${title}</h2><div class="scrolls"><table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function result({ outcome, verdict, unchecked, legs, question }: Route): Markup {
  const meaning = verdict
    ? MEANINGS[verdict]
    : legs.length > 0 && 'No train was given, so nothing was checked.';
  const titles = unchecked.map(({ title }) => title).join('; ');
  return markup`<div class="result ${verdict}">
<strong>${OUTCOMES[outcome]}${verdict && `. Verdict: ${inWords(verdict).toLowerCase()}`}</strong>
<p>${meaning}</p>
${question.train && titles && markup`<p><b>Not checked, because the train does not state it:</b> ${titles}.</p>`}
</div>`;
}

function findings({ summary }: Route): Markup {
  const rows = summary
    .filter(({ verdict }) => verdict !== 'COMPATIBLE')
    .flatMap(({ rule, verdict, causes }) =>
      causes.map(({ check, required, legs, lengthKm }) => {
        const sides = [
          required.length > 0 && markup`<small>Required: ${required.join('; ')}</small>`,
          check.offered.length > 0 && markup`<small>Train: ${check.offered.join('; ')}</small>`,
        ];
        return markup`<tr>${verdictCell(verdict)}<th>${rule.title}<small>${referenceOf(rule)}</small></th>
<td>${check.message}${sides}<small>${legs.length > 1 ? 'Legs' : 'Leg'} ${legNumbers(legs)}</small></td>
<td class="number">${lengthKm.toFixed(3)}</td></tr>`;
      }),
    );
  return table(
    'Obstacles, open points and conditions',
    ['Verdict', 'Rule', 'Finding', { number: 'km' }],
    rows,
  );
}

function rulesMet({ summary, legs: all }: Route): Markup {
  const rows = summary
    .filter(({ verdict }) => verdict === 'COMPATIBLE')
    .map(
      ({ rule, legs, lengthKm }) =>
        markup`<tr><td>${rule.title}</td><td class="quiet">${referenceOf(rule)}</td>
<td class="number">${legs.length} of ${all.length}</td><td class="number">${lengthKm.toFixed(3)}</td></tr>`,
    );
  return table('Checks passed', ['Rule', 'Parameters or clause', { number: 'Legs' }, { number: 'km' }], rows);
}

function itinerary({ legs }: Route): Markup {
  const rows = legs.map((leg) => {
    const open = leg.checks().filter((check) => !check.unchecked && check.verdict !== 'COMPATIBLE');
    const titles = [...new Set(open.map(({ rule }) => rule.title))];
    if (leg.againstNormalDirection) titles.push('against the normal direction');
    return markup`<tr><td class="number">${leg.index + 1}</td><td class="wide">${leg.from.name} – ${leg.to.name}
<small>${leg.from.uopid} – ${leg.to.uopid}, line ${leg.section.line}${leg.track && `, track ${leg.track.name}`}</small></td>
<td class="number">${leg.lengthKm.toFixed(3)}</td><td class="number">${leg.permittedSpeed ?? '?'}</td>
${verdictCell(leg.verdict)}<td class="quiet">${titles.join('; ')}</td></tr>`;
  });
  return table(
    'Legs',
    [{ number: 'Leg' }, 'Section', { number: 'km' }, { number: 'km/h' }, 'Verdict', 'See'],
    rows,
  );
}

function sources(route: Route): Markup {
  const rows = versionsOf(route).map(
    ({ source, number, publishedAt, sha256, answered }) =>
      markup`<tr><td>${source}${!answered && ' (did not answer)'}</td><td class="number">${number}</td>
<td>${publishedAt.slice(0, 10)}</td><td class="hash">${sha256}</td></tr>`,
  );
  return table('Sources', ['Source', { number: 'Version' }, 'Published', 'SHA-256 of the file'], rows);
}

/** A whole page. `baseUrl` is the gateway's, for the link that repeats the check. */
export function recordAsPage(route: Route, checkedAt: Date, baseUrl: string): string {
  const { question, notes } = route;
  const stops = stopsOf(route);
  const title = `${stops[0]!.name} to ${stops.at(-1)!.name}`;
  const train = describeTrain(question.train ?? {}).map(({ title, value }) => [title, value] as const);
  const address = `${baseUrl}${RECORD_PATHS.page}?${searchOf(route)}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Route check: ${title}</title>
<style>${new Markup(PAGE_STYLE)}</style>
</head>
<body>
<header><p class="quiet">Route compatibility check</p><h1>${title}</h1></header>
<main>
${result(route)}
<div class="columns">
<section><h2>Route</h2>${pairs(particularsOf(route, checkedAt))}</section>
<section><h2>Train</h2>${train.length > 0 ? pairs(train) : markup`<p>Nothing stated.</p>`}</section>
</div>
${findings(route)}
${notes.length > 0 && markup`<h2>Notes</h2><ul>${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
${rulesMet(route)}
${itinerary(route)}
${sources(route)}
</main>
<footer>
<p>${CAVEAT}</p>
<p class="screen"><a href="${baseUrl}${RECORD_PATHS.csv}?${searchOf(route)}">Every check on every leg, as CSV</a></p>
<small>To repeat this check on the same data: <a href="${address}">${address}</a></small>
</footer>
</body>
</html>
`.text;
}
