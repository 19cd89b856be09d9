package dev.dragoman.internal.formats.tables;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.checks.SideSample;
import dev.dragoman.translation.LanguagePair;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the names of a table's columns. */
final class Header {
  private static final String TEXT = "([ _-]?(term|text|word|phrase|sentence|segment))?";
  private static final Pattern FIRST =
      Pattern.compile("(source|src)" + TEXT + "|term|word|headword|original|(text|sentence) ?1");
  private static final Pattern SECOND =
      Pattern.compile("(target|tgt|trg)" + TEXT + "|translation|(text|sentence) ?2");
  private static final String CODE = "[ _-]?(language|lang|lng|locale)([ _-]?code)?";
  private static final Pattern FIRST_LANGUAGE =
      Pattern.compile("(source|src)" + CODE + "|sl|lang ?1");
  private static final Pattern SECOND_LANGUAGE =
      Pattern.compile("(target|tgt|trg)" + CODE + "|tl|lang ?2");
  private static final Pattern WEIGHT =
      Pattern.compile("weight|score|prob(ability)?|p|count|freq(uency)?");
  private static final Pattern SCORE = Pattern.compile("\\d*[.,]\\d+");

  /** What stands around a language in a heading such as "Term (en-US)" or "text_de". */
  private static final Pattern ROLE =
      Pattern.compile(
          "(?<!\\p{L})((skos:)?pref(erred)?["
              + " _]?label|term|text|word|phrase|sentence|segment|source|target|translation|src|tgt|simplified|traditional|british|american|brazilian)s?(?!\\p{L})");

  private static final Pattern PREFERRED_LABEL =
      Pattern.compile("(?i)(skos:)?pref_?label([^\\p{L}].*)?");
  private static final Pattern OTHER_LABEL =
      Pattern.compile("(?i)(skos:)?alt(ernative)?[ _]?labels?|synonyms?");

  private static final Map<String, Language> NAMES = new HashMap<>();

  static {
    for (String code : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(code);
      NAMES.put(
          locale.getDisplayLanguage(Locale.ENGLISH).toLowerCase(Locale.ROOT), Language.of(code));
    }
  }

  private Header() {}

  /** The layout that a header row gives, or empty if the row is data. */
  static Optional<Columns> columns(Table.Row row, LanguagePair pair, Path path) {
    if (row.cells().stream().anyMatch(SCORE.asMatchPredicate())) {
      return Optional.empty();
    }
    List<String> names = row.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    int weight = Columns.indexOf(names, WEIGHT.asMatchPredicate());
    if (namesPair(row, pair)) {
      return Optional.of(
          new Columns(
              columnOf(pair.first(), row, pair),
              columnOf(pair.second(), row, pair),
              weight,
              -1,
              -1));
    }
    if (names.stream().anyMatch(PREFERRED_LABEL.asMatchPredicate())) {
      throw new BadInputException(
          path,
          row.line(),
          "expected the columns prefLabel@"
              + pair.first().code()
              + " and prefLabel@"
              + pair.second().code()
              + ".");
    }
    int first = Columns.indexOf(names, FIRST.asMatchPredicate());
    int second = Columns.indexOf(names, SECOND.asMatchPredicate());
    if (first >= 0 && second >= 0) {
      return Optional.of(
          new Columns(
              first,
              second,
              weight,
              Columns.indexOf(names, FIRST_LANGUAGE.asMatchPredicate()),
              Columns.indexOf(names, SECOND_LANGUAGE.asMatchPredicate())));
    }
    List<Language> languages =
        names.stream()
            .limit(2)
            .filter(name -> name.length() != 3)
            .flatMap(name -> languageOf(name).stream())
            .distinct()
            .toList();
    if (languages.size() == 2 && !Collections.disjoint(languages, pair.languages())) {
      throw new BadInputException(
          path,
          row.line(),
          "the header names "
              + names.get(0)
              + " and "
              + names.get(1)
              + ", but the pair is "
              + pair
              + ".");
    }
    return Optional.empty();
  }

  /** The columns of a thesaurus that hold further terms in a language. */
  static List<Integer> synonymColumns(Table.Row row, Language language) {
    return IntStream.range(0, row.cells().size())
        .filter(
            column -> {
              Matcher label = OTHER_LABEL.matcher(row.cell(column));
              return label.find()
                  && languageOf(label.replaceFirst("")).equals(Optional.of(language));
            })
        .boxed()
        .toList();
  }

  /** Whether a cell names the language, or only the role, of a column of texts. */
  static boolean isHeading(String cell, Language language) {
    String name = cell.toLowerCase(Locale.ROOT);
    return name.isEmpty()
        || FIRST.matcher(name).matches()
        || SECOND.matcher(name).matches()
        || languageOf(cell).equals(Optional.of(language));
  }

  static boolean namesPair(Table.Row row, LanguagePair pair) {
    return columnOf(pair.first(), row, pair) >= 0 && columnOf(pair.second(), row, pair) >= 0;
  }

  private static int columnOf(Language language, Table.Row row, LanguagePair pair) {
    Locale locale = Locale.forLanguageTag(language.code());
    List<String> own =
        pair.languages().stream()
            .map(
                in ->
                    locale
                        .getDisplayLanguage(Locale.forLanguageTag(in.code()))
                        .toLowerCase(Locale.ROOT))
            .toList();
    return Columns.indexOf(
        row.cells(),
        heading ->
            languageOf(heading).equals(Optional.of(language))
                || cores(heading).anyMatch(own::contains));
  }

  /** The language that a heading or cell names by its code or in English. */
  static Optional<Language> languageOf(String heading) {
    return SideSample.code(heading)
        .or(
            () ->
                cores(heading)
                    .flatMap(
                        core ->
                            Optional.ofNullable(NAMES.get(core))
                                .or(() -> SideSample.code(core))
                                .stream())
                    .findFirst());
  }

  /** The heading without its role, and with and without what it has in brackets or as a region. */
  private static Stream<String> cores(String heading) {
    String name = ROLE.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("").strip();
    return Stream.of(
            name,
            name.replaceFirst("\\s*[(（\\[].*[)）\\]]$", ""),
            name.replaceFirst(
                "(?<=\\p{L}{4})(_(?!def|note|info|example)\\w+|\\s*[ ,-]\\s*\\p{L}{2})$", ""))
        .map(core -> core.replaceAll("^[\\s_:@.(\\[-]+|[\\s_:)\\]-]+$", ""));
  }
}
