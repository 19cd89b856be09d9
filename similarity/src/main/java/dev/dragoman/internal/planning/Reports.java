package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.similarity.TranslationReport.Item;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Sums up the groups of a planned query as a {@link TranslationReport}. */
public final class Reports {

  private static final Comparator<Item> STRONGEST_LAST =
      Comparator.comparing(Item::searched)
          .thenComparing(Item::matches)
          .thenComparing(Item::probability);

  private record Source(String text, TranslatedSpan.Kind kind) {}

  private Reports() {}

  public static TranslationReport of(
      List<SourceWord> sourceWords, Settings settings, Set<String> leftOut, int droppedTerms)
      throws IOException {
    Language from = settings.from();
    Map<Source, Map<Language, Map<String, Item>>> sources = new LinkedHashMap<>();
    Set<String> untranslated = new LinkedHashSet<>();
    Map<String, String> corrected = new LinkedHashMap<>();
    for (SourceWord sourceWord : sourceWords) {
      sources.putIfAbsent(
          new Source(sourceWord.word.text(), TranslatedSpan.Kind.WORD), new LinkedHashMap<>());
      boolean needed = sourceWord.groups().anyMatch(CandidateGroup::isForeign);
      boolean translated = false;
      for (CandidateGroup group : sourceWord.groups().filter(Reports::isShown).toList()) {
        Language language = group.field().language();
        if (language != null && (!language.equals(from) || !group.arc().rows().isEmpty())) {

          translated |=
              !language.equals(from)
                  && (!group.arc().rows().isEmpty()
                      || (group.arc().isFixed() && group.arc().kind() == TranslatedSpan.Kind.WORD));
          Map<String, Item> items =
              sources
                  .computeIfAbsent(
                      new Source(group.source(), group.arc().kind()),
                      unused -> new LinkedHashMap<>())
                  .computeIfAbsent(language, unused -> new LinkedHashMap<>());
          addItems(settings.options().reported ? group.shown() : List.of(), items);
        }
      }

      if (sourceWord.correction != null) {
        if (!sourceWord.concealed.contains(sourceWord.correction)) {
          corrected.put(sourceWord.word.text(), sourceWord.correction);
        }
      } else if (needed && !translated) {
        untranslated.add(sourceWord.word.text());
      }
    }
    List<TranslationReport.Entry> entries = new ArrayList<>();
    sources.forEach(
        (source, languages) -> {
          Map<Language, List<Item>> sorted = new LinkedHashMap<>();
          languages.forEach(
              (language, items) ->
                  sorted.put(
                      language,
                      items.values().stream().sorted(STRONGEST_LAST.reversed()).toList()));
          entries.add(
              new TranslationReport.Entry(
                  source.text, from, source.kind, Collections.unmodifiableMap(sorted)));
        });
    return new TranslationReport(
        entries,
        List.copyOf(untranslated),
        droppedTerms,
        corrected,
        leftOut.stream().sorted().toList());
  }

  /** A guess at what a text may be is shown only if the asker may know that it found something. */
  private static boolean isShown(CandidateGroup group) {
    return group.arc().kind() == TranslatedSpan.Kind.WORD
        || group.arc().kind() == TranslatedSpan.Kind.PART
        || !group.arc().rows().isEmpty()
        || group.isVisible();
  }

  /** Fields of one language share a list, which shows each translation where it counts most. */
  private static void addItems(List<Item> shown, Map<String, Item> items) {
    for (Item item : shown) {
      if (item.searched() || items.size() < CandidateGroup.UNSEARCHED_SHOWN) {
        // What is a translation in one field may be found as a compound in another.
        items.merge(
            (item.origin() == Origin.COMPOUND ? Origin.PACK : item.origin()) + item.text(),
            item,
            BinaryOperator.maxBy(STRONGEST_LAST));
      }
    }
  }
}
