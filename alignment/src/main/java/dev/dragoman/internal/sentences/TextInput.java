package dev.dragoman.internal.sentences;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.internal.formats.checks.LanguageCheck;
import dev.dragoman.internal.formats.collections.Base64Documents;
import dev.dragoman.internal.formats.documents.Cue;
import dev.dragoman.internal.formats.documents.DocumentText;
import dev.dragoman.internal.formats.subtitles.SoundCaptions;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One side of an alignment, cut into sentences.
 *
 * @param times the same sentences with their times, if they are from subtitles
 */
public record TextInput(List<Sentence> sentences, List<Cue> times) {
  /** Reads one document. As lines, a paragraph or a subtitle stands for a line of plain text. */
  public static TextInput read(Path path, Language language, boolean lines, Reporter reporter)
      throws IOException {
    DocumentText document = DocumentText.ofBytes(path, reporter).orElse(null);
    List<Sentence> sentences = new ArrayList<>();
    try (TextFile file =
        document != null ? null : TextFile.open(path, List.of(language), reporter)) {
      if (file != null && Base64Documents.accepts(file)) {
        throw new BadInputException(
            path
                + ": these are documents in base64. Give them to 'align articles', with"
                + " --sentences.");
      } else if (file != null && lines && DocumentText.isPlain(file)) {
        for (String line; (line = file.readLine()) != null; ) {
          sentences.add(new Sentence(line.strip(), false));
        }
      } else if (file != null) {
        document = DocumentText.of(file);
      }
    }
    SentenceSplitter splitter = new SentenceSplitter(language);
    List<Cue> times =
        document == null
            ? List.of()
            : lines ? document.cues() : Cue.sentences(document.cues(), splitter);
    times.forEach(cue -> sentences.add(new Sentence(cue.text(), false)));
    if (document != null && times.isEmpty()) {
      sentences.addAll(split(document.withTitle(), splitter, lines));
    }
    while (!sentences.isEmpty() && sentences.get(sentences.size() - 1).text().isEmpty()) {
      sentences.remove(sentences.size() - 1);
    }
    if (sentences.isEmpty()) {
      throw new BadInputException(path, 1, "the file is empty, so there is nothing to align.");
    }
    return new TextInput(sentences, times);
  }

  public static List<Sentence> split(String text, SentenceSplitter splitter, boolean lines) {
    return lines
        ? text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> new Sentence(line.strip(), false))
            .toList()
        : splitter.split(text);
  }

  /** Refuses two texts that are not in the pair's languages, by sentences from all over them. */
  public static void check(
      LanguagePair pair, String name, List<String> firsts, List<String> seconds) {
    LanguageCheck languages = new LanguageCheck(pair, name);
    int count = Math.min(100, Math.min(firsts.size(), seconds.size()));
    for (long i = 0; i < count; i++) {
      languages.add(
          firsts.get((int) (i * firsts.size() / count)),
          seconds.get((int) (i * seconds.size() / count)));
    }
    languages.check();
  }

  /** The same sentences; of subtitles only the spoken words, which may be none. */
  public List<Sentence> spoken() {
    return times.isEmpty()
        ? sentences
        : times.stream().map(cue -> new Sentence(SoundCaptions.strip(cue.text()), false)).toList();
  }

  public List<TimeEvidence.Span> spans() {
    return times.stream().map(cue -> new TimeEvidence.Span(cue.start(), cue.end())).toList();
  }

  public List<String> texts() {
    return sentences.stream().map(Sentence::text).toList();
  }
}
