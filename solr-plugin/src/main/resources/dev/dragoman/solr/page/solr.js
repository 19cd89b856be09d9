// The requests that the page sends. Typed text only ever travels as the value of a parameter.

import {readerOf, toParams} from './state.js';

export const PAGE_SIZE = 10;

// The highlighter's tags are random, so that no document can hold them.
const NONCE = crypto.getRandomValues(new Uint32Array(2)).join('');
export const OPEN = `[${NONCE}[`;
export const CLOSE = `]${NONCE}]`;

const MAX_EXPLAINED = 16;
const MAX_VERSIONS = 300;
const TIME_LIMIT_SECONDS = 20;
const DIGEST = 3;

// The local server also shows the page at its root.
const PAGE = location.pathname.replace(/\/$/, '') || '/search';
const CORE = PAGE.replace(/\/[^/]+$/, '');

async function request(path, params, signal) {
  const limit = AbortSignal.timeout(1000 * TIME_LIMIT_SECONDS);
  const fail = () => {
    throw new Error(limit.aborted ? `Solr did not answer within ${TIME_LIMIT_SECONDS} seconds.` : 'Solr cannot be reached. Check that it is running.');
  };
  const response = await fetch(location.origin + path,
      {method: 'POST', body: toParams({...params, wt: 'json'}), signal: signal ? AbortSignal.any([signal, limit]) : limit}).catch(fail);
  const body = await response.json().catch(() => response.ok ? fail() : {});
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
    // Unlike mm=100%, this lets a visitor write OR.
    'q.op': 'AND',
    'clir.relax': true,
    'clir.hint': navigator.languages.join(','),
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
    'fq': [settings.params.fq ?? [], params.fq ?? []].flat(),
  }, signal);
}

const fieldList = settings => [settings.idField, settings.titleField, settings.urlField, settings.langField, settings.groupField].filter(Boolean).join(',');

// One hit for all translations of a page: the one in the asker's language, or else the best.
async function collapse(settings, state, signal) {
  const asker = state.from || (state.like ? readerOf(state) : (await select(settings, state, {'q': state.q, 'rows': 0, 'hl': false, 'clir.relax': false}, signal)).clir?.from);
  const own = settings.langField && /^[a-z]{2,3}$/.test(asker ?? '') ? `termfreq(${settings.langField},${asker}) desc,` : '';
  return `{!collapse tag=group field=${settings.groupField} nullPolicy=expand sort='${own}score desc'}`;
}

export async function search(settings, state, signal) {
  const field = settings.langField;
  return select(settings, state, {
    ...(state.like ? {'clir.like': state.like, 'clir.from': readerOf(state)} : {q: state.q}),
    ...(field && {'facet': true, 'facet.field': `{!ex=language,group key=language}${field}`, 'facet.mincount': 1, 'json.nl': 'flat'}),
    'fq': [
      field && state.lang ? `{!bool tag=language should=$chosen ${state.like ? 'should=$example' : ''}}` : '',
      field && state.unlike ? `{!bool should=$others ${state.like ? 'should=$example' : ''}}` : '',
      settings.groupField && !state.lang ? await collapse(settings, state, signal) : '',
    ],
    'language': state.lang,
    'unlike': state.unlike,
    ...(field && state.lang && {'chosen': `{!term f=${field} v=$language}`}),
    ...(field && state.unlike && {'others': '{!bool must=*:* must_not=$own}', 'own': `{!term f=${field} v=$unlike}`}),
    // An example must pass the filters. It is no hit all the same.
    ...(state.like && {'example': `{!term f=${settings.idField} v=$clir.like}`}),
    'fl': fieldList(settings),
    'start': (state.page - 1) * PAGE_SIZE,
    'rows': PAGE_SIZE,
    ...(settings.glosses && {'clir.gloss': true, 'clir.digest': state.page === 1 && !state.like ? DIGEST : 0}),
    'hl.defaultSummary': true,
    'hl.fragsize': 100,
  }, signal);
}

// An ordinary search, and not Solr's expand, so that every filter applies to it.
function withValues(settings, state, field, values, params, signal) {
  return select(settings, {from: readerOf(state)}, {
    'q': '*:*',
    'fq': `{!terms f=${field} separator=$separator v=$values}`,
    'separator': NONCE,
    'values': values.join(NONCE),
    'fl': fieldList(settings),
    'rows': MAX_VERSIONS,
    'hl': false,
    ...params,
  }, signal);
}

export function versions(settings, state, groups, signal) {
  return withValues(settings, state, settings.groupField, groups, {}, signal);
}

export function documents(settings, state, ids, signal) {
  return withValues(settings, state, settings.idField, ids, {'clir.gloss': settings.glosses}, signal);
}

export function wholeDocument(settings, state, id, signal) {
  return withValues(settings, state, settings.idField, [id], {'clir.gloss': true, 'clir.glossText': true}, signal);
}

export async function completions(settings, q, from, signal) {
  const result = await select(settings, {from}, {q, 'clir.prefix': true, 'clir.relax': false, 'rows': 0, 'hl': false}, signal);
  return result.clir?.completions ?? [];
}

export function counterparts(settings, id, signal) {
  return request(CORE + '/counterparts', {...settings.params, id}, signal);
}

export function concordance(settings, state, signal) {
  return request(CORE + '/concordance', {...settings.params, 'q': state.word, 'clir.from': state.asker || state.from, 'to': state.to, 'as': state.as, 'rows': 3}, signal);
}

// What each query word marks in the hits. Only Solr can tell, since stems hide the typed forms.
export function marksByWord(settings, state, words, ids, signal) {
  return Promise.all(words.slice(0, MAX_EXPLAINED).map(async word => {
    const {highlighting = {}} = await select(settings, {...state, from: word.from}, {
      'q': word.source,
      'clir.syntax': false,
      'clir.relax': false,
      'q.op': 'OR',
      'mm': 1,
      'fq': `{!terms f=${settings.idField} separator=$separator v=$hits}`,
      'separator': NONCE,
      'hits': ids.join(NONCE),
      'fl': settings.idField,
      'rows': ids.length,
      'hl.snippets': 50,
    }, signal);
    const marked = fields => Object.values(fields).flat().flatMap(text => text.split(OPEN).slice(1)).map(text => text.split(CLOSE)[0]);
    return {word, marks: new Map(Object.entries(highlighting).map(([id, fields]) => [id, marked(fields)]))};
  }));
}
