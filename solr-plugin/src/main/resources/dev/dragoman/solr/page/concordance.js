// How a word was translated in the site's own pages.

import {element, languageName} from './dom.js';

function cell(lang, text, [start, end] = [0, 0]) {
  return element('td', {lang}, text.slice(0, start), end > start && element('mark', {}, text.slice(start, end)), text.slice(end));
}

function table(from, lang, caption, pairs) {
  return element('table', {},
      element('caption', {}, caption),
      element('thead', {}, element('tr', {}, [from, lang].map(code => element('th', {scope: 'col'}, languageName(code))))),
      element('tbody', {}, pairs.map(pair => element('tr', {}, cell(from, pair.source, pair.sourceMark), cell(lang, pair.target, pair.targetMark)))));
}

export function concordanceTables({from, translations, closest}, clicked) {
  const isClicked = group => !clicked || group.asked;
  const tables = groups => groups.map(group => table(from, group.lang,
      [element('b', {lang: group.text ? group.lang : 'en'}, group.text || 'Other ways'), ` · ${group.count === 1 ? 'once' : group.count + ' times'}`], group.examples));
  const others = translations.filter(group => !isClicked(group));
  return {
    asked: [...tables(translations.filter(isClicked)), ...closest.map(pair => table(from, pair.lang, `${pair.percent}% the same`, [pair]))],
    others: others.length > 0 && element('details', {}, element('summary', {}, 'Its other translations'), tables(others)),
  };
}
