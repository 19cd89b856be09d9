// The list of hits, with its language facet and paging.

import {describe, titleLink} from './document.js';
import {element, languageName} from './dom.js';
import {glossLine} from './gloss.js';
import {CLOSE, OPEN, PAGE_SIZE} from './solr.js';
import {detour, urlOf} from './state.js';

function highlighted(text) {
  const [plain, ...rest] = text.split(OPEN);
  return [plain, ...rest.flatMap(part => {
    const [marked, ...after] = part.split(CLOSE);
    return [element('mark', {}, marked), after.join('')];
  })];
}

const unmarked = text => text.replaceAll(OPEN, '').replaceAll(CLOSE, '');

// The highlighter gives only a part of a long title.
function withMarks(title, snippet = '') {
  const start = title.indexOf(unmarked(snippet));
  return start < 0 ? title : title.slice(0, start) + snippet + title.slice(start + unmarked(snippet).length);
}

function hit(settings, state, stored, result, versions) {
  const doc = describe(settings, state, stored, result);
  const fields = Object.entries(result.highlighting?.[doc.id] ?? {}).filter(([, snippets]) => snippets.length > 0);
  const isTitle = ([name]) => name === settings.titleField || name.startsWith(settings.titleField + '_');
  const snippets = fields.filter(field => !isTitle(field)).map(([, texts]) => texts[0]);
  const snippet = snippets.find(text => text.includes(OPEN)) ?? snippets[0] ?? '';
  const others = versions.filter(other => other.group === doc.group && other.id !== doc.id);
  return element('li', {'class': 'hit', 'data-id': doc.id},
      element('h2', {lang: doc.lang, dir: 'auto'}, titleLink(doc, highlighted(withMarks(doc.title, fields.find(isTitle)?.[1][0])))),
      glossLine(doc.glosses.title, state.asker),
      element('p', {class: 'snippet', lang: doc.lang, dir: 'auto'}, highlighted(snippet)),
      glossLine(doc.glosses.snippets?.find(gloss => unmarked(snippet).startsWith(gloss.source)), state.asker),
      element('div', {class: 'actions'},
          doc.lang && element('span', {class: 'language'}, languageName(doc.lang)),
          others.length > 0 && element('span', {class: 'versions'}, 'Also in ', others.flatMap((other, i) =>
              [i > 0 && ', ', element('a', {href: other.href, rel: 'noreferrer'}, other.lang ? languageName(other.lang) : other.title)])),
          element('a', {href: detour(state, {like: doc.id, unlike: doc.lang})}, 'More like this'),
          element('a', {href: detour(state, {pair: doc.id})}, 'Find its translation')),
      element('small', {class: 'answers'}));
}

// The results' own address does not name the language that was detected.
const addressOf = state => urlOf({...state, asker: state.like ? state.asker : ''});

export const lastPage = found => Math.max(1, Math.ceil(found / PAGE_SIZE));

function whyCountsDiffer(counts, found) {
  const sum = counts.filter((count, i) => i % 2 === 1).reduce((one, other) => one + other, 0);
  return sum !== found && element('small', {}, sum > found ? 'A page in several languages is one document, and counts in each.' : 'Some documents have no language.');
}

function facet(state, counts, found) {
  const link = (lang, text) => element('a', {'href': addressOf({...state, lang, page: 1}), 'aria-current': state.lang === lang}, text);
  const links = counts.flatMap((code, i) => i % 2 === 0 ? link(code, `${languageName(code)} (${counts[i + 1]})`) : []);
  return (links.length > 0 || state.lang) && element('nav', {'aria-label': 'Languages'}, link('', 'All languages'), links, !state.lang && whyCountsDiffer(counts, found));
}

function paging(state, found) {
  const last = lastPage(found);
  const link = (page, text) => element('a', {href: addressOf({...state, page})}, text);
  return last > 1 && element('nav', {'class': 'paging', 'aria-label': 'Pages'},
      state.page > 1 && link(state.page - 1, 'Previous'),
      `Page ${state.page} of ${last}`,
      state.page < last && link(state.page + 1, 'Next'));
}

export function hitList(settings, state, result, versions) {
  return element('div', {},
      facet(state, result.facet_counts?.facet_fields.language ?? [], result.response.numFound),
      element('ol', {}, result.response.docs.map(doc => hit(settings, state, doc, result, versions))),
      paging(state, result.response.numFound));
}

// A phrase's request marks its single words too, so it is named only where no word is.
export function explainMarks(view, marksByWord) {
  for (const mark of view.querySelectorAll('mark')) {
    const text = mark.textContent;
    const matching = test => marksByWord.filter(({marks}) => marks.get(mark.closest('.hit').dataset.id)?.some(test)).map(({word}) => word);
    const exact = matching(each => each === text);
    const words = exact.length > 0 ? exact : matching(each => each.includes(text) || text.includes(each));
    const single = words.filter(word => word.kind !== 'phrase');
    const sources = new Set((single.length > 0 ? single : words).map(word => word.source));
    if (sources.size > 0) {
      mark.dataset.answers = `${text} ← ${[...sources].join(', ')}`;
      mark.setAttribute('aria-description', `answers ${[...sources].join(', ')}`);
    }
  }
  // The keyboard does not stop at each mark, so a hit that has the focus lists them.
  for (const each of view.querySelectorAll('.hit')) {
    each.querySelector('.answers').textContent = [...new Set([...each.querySelectorAll('[data-answers]')].map(mark => mark.dataset.answers))].join(' · ');
  }
}
