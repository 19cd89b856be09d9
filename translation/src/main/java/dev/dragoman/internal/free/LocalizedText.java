package dev.dragoman.internal.free;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.bitext.PairSink;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.internal.formats.gettext.LocaleFormat;
import dev.dragoman.internal.formats.gettext.Messages;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The texts that a package has in both languages of a pair.
 *
 * @param folders where each language's files were fetched to
 */
record LocalizedText(Localized source, List<Path> folders, String licence, SeenWords seen)
    implements Bitext {
  @Override
  public String name() {
    return source.id().replaceFirst("-$", "");
  }

  @Override
  public Dictionary.Credit read(LanguagePair pair, PairSink sink, Reporter reporter)
      throws IOException {
    Map<String, String> firsts = source.format().texts(folders.get(0), pair.first());
    Map<String, String> seconds = source.format().texts(folders.get(1), pair.second());
    int english =
        source.format() == LocaleFormat.GETTEXT ? pair.languages().indexOf(Language.ENGLISH) : -1;
    Set<String> given = new HashSet<>();
    for (String key : (english == 0 ? seconds : firsts).keySet()) {
      String first = Messages.plain(english == 0 ? key : firsts.getOrDefault(key, ""));
      String second = Messages.plain(english == 1 ? key : seconds.getOrDefault(key, ""));
      if (!first.isEmpty()
          && !second.isEmpty()
          && !first.equals(second)
          && given.add(first + '\n' + second)) {
        seen.add(pair.first(), first);
        seen.add(pair.second(), second);
        sink.accept(first, second, 0);
      }
    }
    return new Dictionary.Credit(
        source.use() == Localized.Use.NAMES ? "names" : "messages", licence);
  }

  /** The labels of things have capitals as headings do. Those of places are their own. */
  private String inRunningCase(String name, Language language) {
    boolean label = source.format() == LocaleFormat.PRESETS && !language.capitalizesNouns();
    return label ? name.toLowerCase(Locale.forLanguageTag(language.code())) : name;
  }

  /** The same, with each pair as an entry. */
  Dictionary asDictionary() {
    return new Dictionary() {
      @Override
      public String name() {
        return LocalizedText.this.name();
      }

      @Override
      public Credit read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException {
        return LocalizedText.this.read(
            pair,
            (first, second, line) ->
                entries.add(
                    inRunningCase(first, pair.first()),
                    inRunningCase(second, pair.second()),
                    1,
                    line),
            reporter);
      }
    };
  }
}
