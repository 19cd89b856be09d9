package dev.dragoman.translation;

import dev.dragoman.analysis.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The ways between languages that some packs offer: by one of them, or by two. */
record Routes(List<LanguagePair> pairs) {
  /** Of several languages that would do, English comes first: its packs are usually the largest. */
  static final Comparator<Language> ENGLISH_FIRST =
      Comparator.comparing((Language language) -> !language.equals(Language.ENGLISH))
          .thenComparing(Language::code);

  boolean isDirect(LanguagePair pair) {
    return pairs.contains(pair) || pairs.contains(pair.reversed());
  }

  boolean reaches(LanguagePair pair) {
    return isDirect(pair) || pivotOf(pair).isPresent();
  }

  Optional<Language> pivotOf(LanguagePair pair) {
    return neighbours(pair.first()).stream()
        .filter(via -> !via.equals(pair.second()) && isDirect(new LanguagePair(via, pair.second())))
        .min(ENGLISH_FIRST);
  }

  /** The languages that share a pack with this one. */
  List<Language> neighbours(Language language) {
    return pairs.stream()
        .filter(pair -> pair.languages().contains(language))
        .map(pair -> pair.first().equals(language) ? pair.second() : pair.first())
        .distinct()
        .toList();
  }

  /** The targets and the languages with a way to one of them; without targets, all languages. */
  List<Language> sourcesFor(Set<Language> targets) {
    return Stream.concat(
            targets.stream(), pairs.stream().flatMap(pair -> pair.languages().stream()))
        .distinct()
        .filter(
            from ->
                targets.isEmpty()
                    || targets.contains(from)
                    || targets.stream().anyMatch(to -> reaches(new LanguagePair(from, to))))
        .sorted(ENGLISH_FIRST)
        .toList();
  }
}
