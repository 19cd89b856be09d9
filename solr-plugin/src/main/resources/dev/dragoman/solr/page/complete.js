// Offers completions of the last word while the visitor types.

import {completions, loadSettings} from './solr.js';

const PAUSE_MILLIS = 150;
const LAST_WORD = /[\p{L}\p{M}]{2,}$/u;

export function offerCompletions(box, from) {
  let timer;
  let running;
  const cancel = () => {
    clearTimeout(timer);
    running?.abort();
  };
  const offer = async typed => {
    const {signal} = running = new AbortController();
    const words = LAST_WORD.test(typed) ? await completions(await loadSettings(), typed, from.value, signal) : [];
    box.list.replaceChildren(...words.map(word => new Option('', typed.replace(LAST_WORD, () => word))));
  };
  box.addEventListener('input', () => {
    cancel();
    // The search itself reports a server that fails.
    timer = setTimeout(() => offer(box.value).catch(() => {}), PAUSE_MILLIS);
  });
  box.form.addEventListener('submit', cancel);
}
