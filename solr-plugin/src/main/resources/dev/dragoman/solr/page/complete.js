// Offers completions of the last word while the visitor types.

import {completions, loadSettings} from './solr.js';

const PAUSE_MILLIS = 150;
const LAST_WORD = /[\p{L}\p{M}]{2,}$/u;

const UNSPACED = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

// Without spaces, the last word is as much of the text as the completion begins with.
function completed(typed, word) {
  if (!UNSPACED.test(word)) {
    return typed.replace(/(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー])[\p{L}\p{M}])+$/u, () => word);
  }
  const letters = [...typed];
  const start = letters.findIndex((unused, i) => word.startsWith(letters.slice(i).join('').normalize('NFKC')));
  return start < 0 ? undefined : letters.slice(0, start).join('') + word;
}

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
    box.list.replaceChildren(...words.map(word => completed(typed, word)).filter(Boolean).map(text => new Option('', text)));
  };
  box.addEventListener('input', () => {
    cancel();
    // The search itself reports a server that fails.
    timer = setTimeout(() => offer(box.value).catch(() => {}), PAUSE_MILLIS);
  });
  box.form.addEventListener('submit', cancel);
}
