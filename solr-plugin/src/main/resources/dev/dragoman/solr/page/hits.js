// The list of hits, with its language facet and paging.

import {element, languageName} from './dom.js';
import {glossLine, glossText, saysMore} from './gloss.js';
import {CLOSE, OPEN, PAGE_SIZE} from './solr.js';
import {urlOf} from './state.js';

function highlighted(text) {
  const [plain, ...rest] = text.split(OPEN);
  return [plain, ...rest.flatMap(part => {
    const [marked, ...after] = part.split(CLOSE);
    return [element('mark', {tabindex: 0}, marked), after.join('')];
  })];
}

function hit(settings, state, doc, {highlighting = {}, glosses = {}, clir}) {
  const value = field => field && [doc[field]].flat()[0]?.toString();
  const id = value(settings.idField);
  const lang = value(settings.langField);
  const fields = Object.entries(highlighting[id] ?? {}).filter(([, snippets]) => snippets.length > 0);
  const isTitle = ([name]) => name === settings.titleField || name.startsWith(settings.titleField + '_');
  const snippets = fields.filter(field => !isTitle(field)).map(([, texts]) => texts[0]);
  const markedTitle = fields.find(isTitle)?.[1][0];
  const title = markedTitle?.includes(OPEN) ? markedTitle : value(settings.titleField) ?? id;
  const url = value(settings.urlField);
  const snippet = snippets.find(text => text.includes(OPEN)) ?? snippets[0] ?? '';
  const plain = snippet.replaceAll(OPEN, '').replaceAll(CLOSE, '');
  const own = Object.hasOwn(glosses, id) ? glosses[id] : {};
  const asked = {q: state.q, from: state.from};
  return element('li', {'class': 'hit', 'data-id': id},
      element('h2', {lang, dir: 'auto'}, highlighted(title)),
      saysMore(own.title) && element('div', {class: 'gloss title'}, glossText(own.title, clir?.from)),
      element('p', {lang, dir: 'auto'}, highlighted(snippet)),
      glossLine(own.snippets?.find(gloss => plain.startsWith(gloss.source)), clir?.from),
      element('div', {class: 'actions'},
          lang && element('span', {class: 'language'}, languageName(lang)),
          /^https?:\/\//i.test(url) && element('a', {href: url, rel: 'noreferrer'}, 'Open'),
          element('a', {href: urlOf({...asked, like: id, unlike: lang})}, 'More like this'),
          element('a', {href: urlOf({...asked, pair: id})}, 'Find its translation')));
}

function facet(state, counts) {
  const link = (lang, text) => element('a', {'href': urlOf({...state, lang, page: 1}), 'aria-current': state.lang === lang}, text);
  const links = counts.flatMap((code, i) => i % 2 === 0 ? link(code, `${languageName(code)} (${counts[i + 1]})`) : []);
  return (links.length > 0 || state.lang) && element('nav', {'aria-label': 'Languages'}, link('', 'All languages'), links);
}

function paging(state, found) {
  const last = Math.max(1, Math.ceil(found / PAGE_SIZE));
  const link = (page, text) => element('a', {href: urlOf({...state, page})}, text);
  return (last > 1 || state.page > 1) && element('nav', {'class': 'paging', 'aria-label': 'Pages'},
      state.page > 1 && link(Math.min(last, state.page - 1), 'Previous'),
      `Page ${state.page} of ${last}`,
      state.page < last && link(state.page + 1, 'Next'));
}

export function hitList(settings, state, result) {
  return element('div', {},
      (result.clir?.warnings ?? []).map(warning => element('p', {class: 'warning'}, warning)),
      facet(state, result.facet_counts?.facet_fields.language ?? []),
      element('ol', {}, result.response.docs.map(doc => hit(settings, state, doc, result))),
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
}
