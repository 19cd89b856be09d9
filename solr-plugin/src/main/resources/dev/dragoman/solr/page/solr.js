// The requests that the page sends. Typed text only ever travels as the value of a parameter.

import {toParams} from './state.js';

export const PAGE_SIZE = 10;

// Private-use characters, because tags could not be told from a document's own.
export const OPEN = '\uE000';
export const CLOSE = '\uE001';

const MOST_EXPLAINED = 16;
const DIGEST = 3;

// The local server also shows the page at its root.
const PAGE = location.pathname.replace(/\/$/, '') || '/search';
const CORE = PAGE.replace(/\/[^/]+$/, '');

async function request(path, params, signal) {
  const response = await fetch(location.origin + path, {method: 'POST', body: toParams({...params, wt: 'json'}), signal})
      .catch(() => {
        throw new Error('Solr cannot be reached. Check that it is running, and search again.');
      });
  const body = await response.json().catch(() => ({}));
  if (!response.ok) {
    throw new Error(body.error?.msg
        ?? `Solr answered ${response.status} for ${path}. Check that this handler is configured, and that you may use it.`);
  }
  return body;
}

let knownSettings;

export async function loadSettings() {
  knownSettings ??= await request(PAGE + '/settings', {});
  return knownSettings;
}

function select(settings, state, params, signal) {
  return request(CORE + '/select', {
    ...settings.params,
    'defType': 'clir',
    'clir.from': state.from || settings.params['clir.from'] || 'auto',
    'clir.pin': state.pin,
    'clir.drop': state.drop,
    'hl': true,
    'hl.method': 'unified',
    'hl.encoder': 'simple',
    'hl.requireFieldMatch': true,
    'hl.tag.pre': OPEN,
    'hl.tag.post': CLOSE,
    ...params,
    'fq': [settings.params.fq ?? [], params.fq].flat(),
  }, signal);
}

export function search(settings, state, signal) {
  const field = settings.langField;
  return select(settings, state, {
    ...(state.like ? {'clir.like': state.like} : {q: state.q}),
    ...(field && {'facet': true, 'facet.field': `{!ex=language key=language}${field}`, 'facet.mincount': 1, 'json.nl': 'flat'}),
    'fq': [
      field && state.lang ? `{!term tag=language f=${field} v=$language}` : '',
      field && state.unlike ? `{!bool tag=unlike must=*:* must_not=$own}` : '',
    ],
    'language': state.lang,
    'unlike': state.unlike,
    // An example must pass the filters, but for those that a facet leaves out.
    ...(field && state.unlike && {'own': `{!term f=${field} v=$unlike}`, 'facet.query': '{!ex=unlike,language key=anyLanguage}*:*'}),
    'fl': [settings.idField, settings.titleField, settings.urlField, field].filter(Boolean).join(','),
    'start': (state.page - 1) * PAGE_SIZE,
    'rows': PAGE_SIZE,
    ...(settings.glosses && !state.like && {'clir.gloss': true, 'clir.digest': state.page === 1 ? DIGEST : 0}),
    'hl.defaultSummary': true,
    'hl.fragsize': 100,
  }, signal);
}

export function counterparts(settings, id, signal) {
  return request(CORE + '/counterparts', {...settings.params, id}, signal);
}

export function concordance(settings, state, signal) {
  return request(CORE + '/concordance', {...settings.params, 'q': state.word, 'clir.from': state.from, 'to': state.to, 'rows': 3}, signal);
}

// What each query word marks in the hits. Only Solr can tell, since stems hide the typed forms.
export function marksByWord(settings, state, words, ids, signal) {
  return Promise.all(words.slice(0, MOST_EXPLAINED).map(async word => {
    const {highlighting = {}} = await select(settings, {...state, from: word.from}, {
      'q': word.source,
      'clir.syntax': false,
      'fq': `{!terms f=${settings.idField} separator=$separator v=$hits}`,
      'separator': OPEN,
      'hits': ids.join(OPEN),
      'fl': settings.idField,
      'rows': ids.length,
      'hl.snippets': 50,
    }, signal);
    const marked = fields => Object.values(fields).flat().flatMap(text => text.split(OPEN).slice(1)).map(text => text.split(CLOSE)[0]);
    return {word, marks: new Map(Object.entries(highlighting).map(([id, fields]) => [id, marked(fields)]))};
  }));
}
