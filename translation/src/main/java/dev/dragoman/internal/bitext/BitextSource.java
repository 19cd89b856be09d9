package dev.dragoman.internal.bitext;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.TEXT_HALF_TRUST;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.internal.formats.bitext.Bitext;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.table.Evidence;
import dev.dragoman.internal.table.Source;
import dev.dragoman.internal.table.TableBuilder;
import dev.dragoman.internal.table.WordPairs;
import dev.dragoman.internal.wordalign.Links;
import dev.dragoman.internal.wordalign.WordAligner;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackInfo;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Parallel texts. They are aligned together, so a small translation memory gains from a large
 * corpus beside it, but each part is a source of its own in the mixture.
 */
public record BitextSource(List<Part> parts, Map<Language, Tagger> taggers) implements Source {

  private static final double PIECES_POWER = 3;
  private static final double MIN_LINK = 0.05;
  private static final double MIN_COUNT = 0.25;

  /**
   * Texts that count as one. With a weight of 0, they only help to align the others.
   *
   * @param minPhraseCount how often a translation with several words on both sides must occur
   * @param withUnlinkedWords whether the phrase for a single word may have an unlinked word at one
   *     end
   * @param minShareOfWord for what share of a single word's occurrences a phrase must stand
   */
  public record Part(
      List<? extends Bitext> texts,
      double weight,
      int minPhraseCount,
      boolean withUnlinkedWords,
      double minShareOfWord) {
    public Part(List<? extends Bitext> texts, double weight) {
      this(texts, weight, 0, false, 0);
    }
  }

  @Override
  public void read(LanguagePair pair, TableBuilder table, Reporter reporter) throws IOException {
    ParallelCorpus corpus = new ParallelCorpus(pair, taggers, reporter);
    int[] starts = new int[parts.size() + 1];
    List<WordPairs> counts = new ArrayList<>();
    List<WordPairs> ofSentence = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Bitext text : parts.get(i).texts) {
        int before = corpus.size();
        Dictionary.Credit credit = corpus.add(text);
        if (corpus.size() > before && parts.get(i).weight > 0) {
          table.credit(
              new PackInfo.Source(
                  text.name(),
                  credit.kind(),
                  credit.licence(),
                  parts.get(i).weight,
                  corpus.size() - before));
        }
      }
      starts[i + 1] = corpus.size();
      counts.add(
          new WordPairs(
              corpus.side(0).vocabulary(starts[i], starts[i + 1]),
              corpus.side(1).vocabulary(starts[i], starts[i + 1])));
      ofSentence.addAll(Collections.nCopies(starts[i + 1] - starts[i], counts.get(i)));
    }
    if (corpus.size() == 0) {
      return;
    }
    WordAligner aligner =
        WordAligner.onSentences(
            corpus.side(0).types(), corpus.side(1).types(), knownPairs(corpus, starts), reporter);
    char[][] links = new char[corpus.size()][];
    aligner.forEach(
        (sentence, posteriors) -> {
          countWords(corpus, sentence, posteriors, ofSentence.get(sentence));
          links[sentence] = Links.of(posteriors);
          reporter.progress("Linking words", sentence, links.length);
        });
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).weight == 0) {
        continue;
      }
      Evidence evidence = table.newEvidenceOfText(parts.get(i).weight, TEXT_HALF_TRUST);
      counts.get(i).addTo(evidence, (first, second, count) -> count >= MIN_COUNT);
      new PhraseExtractor(corpus, links, aligner, parts.get(i), reporter)
          .extract(
              starts[i], starts[i + 1], withoutRarePhrases(evidence, parts.get(i).minPhraseCount));
    }
  }

  private static Evidence withoutRarePhrases(Evidence evidence, int minCount) {
    return (first, second, masses, firstTotal, secondTotal) -> {
      if (masses.forward() >= minCount
          || !first.key().contains(" ")
          || !second.key().contains(" ")) {
        evidence.pair(first, second, masses, firstTotal, secondTotal);
      }
    };
  }

  /** The pairs of single words in the parts that only help to align. */
  private LongSet knownPairs(ParallelCorpus corpus, int[] starts) {
    LongSet known = new LongOpenHashSet();
    for (int part = 0; part < parts.size(); part++) {
      for (int i = starts[part]; parts.get(part).weight == 0 && i < starts[part + 1]; i++) {
        int[] first = corpus.side(0).types().get(i);
        int[] second = corpus.side(1).types().get(i);
        if (first.length == 1 && second.length == 1) {
          known.add(WordAligner.pairOf(first[0], second[0]));
        }
      }
    }
    return known;
  }

  private static void countWords(
      ParallelCorpus corpus, int sentence, WordAligner.Posteriors posteriors, WordPairs counts) {
    int[] first = corpus.side(0).types().get(sentence);
    int[] second = corpus.side(1).types().get(sentence);
    double[][] links = new double[first.length][second.length];
    double[] ofFirst = new double[first.length];
    double[] ofSecond = new double[second.length];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        double link =
            (posteriors.mean(i, j)
                    + Math.sqrt(posteriors.forward(i, j) * posteriors.backward(i, j)))
                / 2;
        if (link >= MIN_LINK
            && corpus.side(0).isContent(first[i])
            && corpus.side(1).isContent(second[j])) {
          links[i][j] = link;
          ofFirst[i] += corpus.side(1).isUnspaced(second[j]) ? link : 0;
          ofSecond[j] += corpus.side(0).isUnspaced(first[i]) ? link : 0;
        }
      }
    }
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < second.length; j++) {
        if (links[i][j] > 0) {
          // A segmenter cuts terms into pieces, none of which is the translation. The phrase is.
          double pieces = Math.max(1, Math.max(ofFirst[i], ofSecond[j]));
          counts.add(
              corpus.side(0).formAt(sentence, i),
              corpus.side(1).formAt(sentence, j),
              links[i][j] / StrictMath.pow(pieces, PIECES_POWER));
        }
      }
    }
  }
}
