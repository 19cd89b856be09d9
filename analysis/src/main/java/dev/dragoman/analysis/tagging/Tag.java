package dev.dragoman.analysis.tagging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a tagger says of one word.
 *
 * @param partOfSpeech a Universal or Penn tag, as the model was trained
 * @param chunk such as B-NP, I-NP or O
 */
public record Tag(String partOfSpeech, String chunk) {
  /** The Universal tag for each beginning of a Penn tag, with longer ones first. */
  private static final String[] PENN =
      "NNP=PROPN NN=NOUN VB=VERB JJ=ADJ RB=ADV CD=NUM FW=X MD=AUX DT=DET PDT=DET PRP=PRON W=PRON EX=PRON IN=ADP TO=PART CC=CCONJ"
          .split(" ");

  private static final Set<String> UNIVERSAL =
      Set.of(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));
  private static final Set<String> CONTENT =
      Set.of("NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM", "X");
  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "NUM");

  /** The part of speech as a Universal tag. */
  public String universal() {
    return UNIVERSAL.contains(partOfSpeech)
        ? partOfSpeech
        : Stream.of(PENN)
            .filter(rule -> partOfSpeech.startsWith(rule.substring(0, rule.indexOf('='))))
            .map(rule -> rule.substring(rule.indexOf('=') + 1))
            .findFirst()
            .orElse("PART");
  }

  /** Whether the word is of a class that carries meaning. */
  public boolean isContent() {
    return CONTENT.contains(universal());
  }

  /** Whether the word is in a noun chunk that began before it. */
  public boolean continuesNounChunk() {
    return chunk.equals("I-NP");
  }

  /** For a model without a chunker: a run of determiners, adjectives and nouns is a noun chunk. */
  public static List<Tag> withNounChunks(List<String> partsOfSpeech) {
    List<Tag> tags = new ArrayList<>();
    for (int start = 0, end; start < partsOfSpeech.size(); start = end) {
      boolean hasNoun = false;
      for (end = start; end < partsOfSpeech.size(); end++) {
        String universal = new Tag(partsOfSpeech.get(end), "O").universal();
        if (!NOMINAL.contains(universal)
            && !universal.equals("ADJ")
            && !(universal.equals("DET") && end == start)) {
          break;
        }
        hasNoun |= NOMINAL.contains(universal);
      }
      end = Math.max(end, start + 1);
      for (int i = start; i < end; i++) {
        tags.add(new Tag(partsOfSpeech.get(i), !hasNoun ? "O" : i == start ? "B-NP" : "I-NP"));
      }
    }
    return tags;
  }
}
