package dev.dragoman.internal.formats.documents;

import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import java.util.ArrayList;
import java.util.List;

/** What one speaker says in a subtitle, and when it is shown, in seconds. */
public record Cue(String text, double start, double end) {
  /** The longest pause, in seconds, inside a sentence that goes on in a capital letter. */
  private static final double MAX_PAUSE = 1;

  /** The same text cut at the ends of sentences instead, each with its share of the time. */
  public static List<Cue> sentences(List<Cue> cues, SentenceSplitter splitter) {
    List<Cue> sentences = new ArrayList<>();
    // Subtitles in Chinese and Japanese have no full stops, so each has to stand alone.
    boolean punctuated =
        3 * cues.stream().filter(cue -> Hyphens.endsSentence(cue.text)).count() > cues.size();
    for (Cue cue : cues) {
      List<Sentence> parts = splitter.split(cue.text);
      double secondsACharacter =
          (cue.end - cue.start) / parts.stream().mapToInt(part -> part.text().length()).sum();
      double start = cue.start;
      for (Sentence part : parts) {
        Cue next = new Cue(part.text(), start, start + secondsACharacter * part.text().length());
        int last = sentences.size() - 1;
        if (punctuated
            && part.startsParagraph()
            && last >= 0
            && sentences.get(last).goesOnIn(next)) {
          Cue before = sentences.get(last);
          sentences.set(
              last,
              new Cue(
                  before.text.replaceFirst("\\s*(\\.\\.\\.|…)$", "") + " " + next.words(),
                  before.start,
                  next.end));
        } else {
          sentences.add(next);
        }
        start = next.end;
      }
    }
    return sentences;
  }

  private String words() {
    return text.replaceFirst("^(\\.\\.\\.|…)\\s*(?=.)", "");
  }

  private boolean goesOnIn(Cue next) {
    boolean small = Character.isLowerCase(next.words().charAt(0));
    boolean open = !Hyphens.endsSentence(text) && ")]♪".indexOf(text.charAt(text.length() - 1)) < 0;
    return text.length() < 1000
        && ((small && (open || text.endsWith("...") || text.endsWith("…")))
            || (open && next.start - end < MAX_PAUSE));
  }
}
