package dev.dragoman.internal.likelihood;

/**
 * What is known of a candidate. Each kind of candidate has features of its own, the first of which
 * is 1.
 */
public enum Feature {
  /** A translation from the pack. */
  PACK,
  /** ln p(t|s). */
  FORWARD,
  /** ln p(s|t), and p(s|t) itself. */
  BACKWARD,
  BACKWARD_SHARE,
  /** ln of its strength against the word's best translation. */
  AGAINST_BEST,
  /**
   * ln of how much the pack's sources saw of the translation, of the word, and of the two together.
   */
  TARGET_EVIDENCE,
  SOURCE_EVIDENCE,
  PAIR_EVIDENCE,
  /** ln of its share of the field's tokens, and the same times p(s|t). */
  RATE,
  RATE_BY_BACKWARD,
  /**
   * ln of how much commoner or rarer it is in the field than the strongest translation that is
   * there.
   */
  COMMONER_THAN_USUAL,
  RARER_THAN_USUAL,
  /** p(t|s) itself, the root of its product with p(s|t), and whether it is the strongest. */
  FORWARD_SHARE,
  MUTUAL,
  FIRST,
  SAME_SPELLING,
  SEVERAL_WORDS,
  ONE_CHARACTER,
  /** It has at most three letters. */
  SHORT,
  /** How alike the word and the translation are spelled. */
  COGNATE,
  /** It holds another of the word's translations: Hautpflege beside Pflege. */
  NARROWER,
  /** Two-fold filtering: ln of how many of the word's other translations hold it. */
  BORNE_OUT,
  /** The word is a name that stays as it is, and this is something else. */
  BESIDE_NAME,
  /** The translation has a capital that the word lacks. */
  NAME_FOR_WORD,
  OF_PHRASE,
  OF_ONE_CHARACTER,
  OF_PARAPHRASE,
  OF_SHORTER_STEM,

  /** The word as it was typed. */
  TYPED,
  TYPED_SOURCE_EVIDENCE,
  /** ln of how much the pack saw of it as a word of the field's language: a false friend. */
  TYPED_TARGET_EVIDENCE,
  TYPED_NAME,
  TYPED_LENGTH,
  TYPED_IN_OTHER_SCRIPT,

  /** A term that is spelled like the word. */
  SPELLING,
  SIMILARITY,
  SPELLING_SOURCE_EVIDENCE,
  SPELLING_TARGET_EVIDENCE,
  SPELLING_NAME,
  SPELLING_LENGTH,
  SPELLING_RATE,
  /** It was found by the pack's rules between two scripts, and their score for each letter. */
  TRANSLITERATED,
  TRANSLITERATION_SCORE,
  /** The word is only a run of Chinese characters that might be a name. */
  OF_RUN,

  /** Terms that have a translation as a part. */
  COMPOUND,
  /** ln of that translation's own probability. */
  OF_PART,
  /** The kinds of part, beside a novel one. */
  CONFIRMED,
  CONFIRMED_BY_PART,
  TRANSPARENT,
  OPAQUE,
  LOOSE,

  LAST_PART,
  /** ln of how much commoner the family is than its part alone. */
  FAMILY_RATE,
  PART_LENGTH,
  PART_OF_ONE_CHARACTER
}
