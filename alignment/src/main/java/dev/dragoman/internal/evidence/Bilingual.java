package dev.dragoman.internal.evidence;

import dev.dragoman.alignment.Article;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.io.SpillingList;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Two collections of texts, encoded, with the tables between their vocabularies. Immutable. */
public record Bilingual(
    Vocabulary sourceWords,
    Vocabulary targetWords,
    List<EncodedText> sources,
    List<EncodedText> targets,
    WordTable forward,
    WordTable backward) {
  public static Bilingual of(
      LanguagePair pair,
      @Nullable Translator translator,
      Map<Language, Tagger> taggers,
      List<List<Sentence>> sources,
      List<List<Sentence>> targets,
      Reporter reporter)
      throws IOException {
    if (translator != null
        && !pair.equals(new LanguagePair(translator.source(), translator.target()))) {
      throw new IllegalArgumentException(
          "The texts are "
              + pair
              + ", but the translator is "
              + translator.source()
              + "-"
              + translator.target());
    }
    Vocabulary sourceWords = new Vocabulary(pair.first(), taggers.get(pair.first()));
    Vocabulary targetWords = new Vocabulary(pair.second(), taggers.get(pair.second()));
    List<EncodedText> encodedSources = sourceWords.encode(sources, reporter);
    List<EncodedText> encodedTargets = targetWords.encode(targets, reporter);
    return new Bilingual(
        sourceWords,
        targetWords,
        encodedSources,
        encodedTargets,
        WordTable.of(sourceWords, targetWords, translator),
        WordTable.of(targetWords, sourceWords, translator == null ? null : translator.reversed()));
  }

  /** Cuts articles into sentences. */
  public static Bilingual ofArticles(
      LanguagePair pair,
      @Nullable Translator translator,
      List<Article> sources,
      List<Article> targets,
      Reporter reporter)
      throws IOException {
    return of(
        pair,
        translator,
        Map.of(),
        split(sources, pair.first()),
        split(targets, pair.second()),
        reporter);
  }

  private static List<List<Sentence>> split(List<Article> articles, Language language) {
    SentenceSplitter splitter = new SentenceSplitter(language);
    return SpillingList.view(articles.size(), i -> splitter.split(articles.get(i).text()));
  }

  /** Takes one heap of sentences a side. */
  public static Bilingual ofSentences(
      LanguagePair pair,
      @Nullable Translator translator,
      List<String> sources,
      List<String> targets,
      Reporter reporter)
      throws IOException {
    return of(
        pair,
        translator,
        Map.of(),
        List.of(sources.stream().map(text -> new Sentence(text, false)).toList()),
        List.of(targets.stream().map(text -> new Sentence(text, false)).toList()),
        reporter);
  }

  public TextPair pair(int source, int target) {
    return new TextPair(sources.get(source), targets.get(target), forward, backward);
  }
}
