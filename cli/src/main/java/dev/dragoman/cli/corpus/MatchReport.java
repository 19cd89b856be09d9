package dev.dragoman.cli.corpus;

import dev.dragoman.alignment.ArticleMatches;
import dev.dragoman.alignment.ArticlePair;
import dev.dragoman.alignment.SentencePair;
import dev.dragoman.analysis.Language;
import dev.dragoman.internal.formats.output.CorpusPair;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One self-contained page of scores and sample pairs, for choosing a threshold by eye. */
public final class MatchReport {
  private static final int BINS = 20;
  private static final int SAMPLES_A_BIN = 3;
  private static final int SENTENCES_A_SAMPLE = 4;
  private static final int MAX_EXCERPT_LENGTH = 400;

  private final LanguagePair languages;
  private final ArticleMatches matches;
  private final double threshold;

  public MatchReport(LanguagePair languages, ArticleMatches matches, double threshold) {
    this.languages = languages;
    this.matches = matches;
    this.threshold = threshold;
  }

  public void write(Writer out) throws IOException {
    // The pairs are ranked, so each bin is a run of them, and none has to be held.
    List<ArticlePair> all = matches.pairs(0);
    Map<Integer, List<ArticlePair>> bins = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      int end = i + 1;
      bins.compute(
          Math.min(BINS - 1, (int) (all.get(i).score() * BINS)),
          (bin, run) -> all.subList(end - 1 - (run == null ? 0 : run.size()), end));
    }
    out.write(Markup.pageStart("Article pairs, " + languages));
    out.write(
        "<p>"
            + matches.pairs(threshold).size()
            + " of "
            + matches.pairs(0).size()
            + " pairs reach the threshold of "
            + threshold
            + ". Read the samples from the top down, and set <code>--threshold</code> where they"
            + " stop being translations.</p>\n");
    writeChart(bins, out);
    for (int bin = BINS - 1; bin >= 0; bin--) {
      List<ArticlePair> pairs = bins.getOrDefault(bin, List.of());
      int samples = Math.min(SAMPLES_A_BIN, pairs.size());
      out.write(samples == 0 ? "" : "<h2 id=\"bin" + bin + "\">Scores " + range(bin) + "</h2>\n");
      for (int sample = 0; sample < samples; sample++) {
        writeSample(pairs.get((2 * sample + 1) * pairs.size() / (2 * samples)), out);
      }
    }
  }

  private static String range(int bin) {
    return String.format(Locale.ROOT, "%.2f–%.2f", (double) bin / BINS, (bin + 1.0) / BINS);
  }

  private void writeChart(Map<Integer, List<ArticlePair>> bins, Writer out) throws IOException {
    int tallest = bins.values().stream().mapToInt(List::size).max().orElse(1);
    out.write(
        "<table class=\"chart\">\n<tr><th>score<th>pairs<th>from here up<th>blue is accepted\n");
    for (int bin = BINS - 1, total = 0; bin >= 0; bin--) {
      int count = bins.getOrDefault(bin, List.of()).size();
      total += count;
      out.write(
          "<tr><td>"
              + (count == 0 ? range(bin) : "<a href=\"#bin" + bin + "\">" + range(bin) + "</a>")
              + "<td>"
              + count
              + "<td>"
              + total
              + "<td><div class=\"bar"
              + ((bin + 0.5) / BINS >= threshold ? " accepted" : "")
              + "\" style=\"width:"
              + (100L * count + tallest - 1) / tallest
              + "%\"></div>\n");
    }
    out.write("</table>\n");
  }

  private void writeSample(ArticlePair pair, Writer out) throws IOException {
    out.write(
        "<table class=\"sample\"><caption>"
            + CorpusPair.number(pair.score())
            + (pair.score() >= threshold ? ", accepted" : ", left out")
            + "</caption>\n<tr><th>"
            + Markup.escape(pair.source().id())
            + "<th>"
            + Markup.escape(pair.target().id())
            + "\n");
    List<SentencePair> sentences = matches.sentences(pair);
    if (sentences.isEmpty()) {
      out.write(row(pair.source().text(), pair.target().text()));
    }
    for (SentencePair sentence :
        sentences.subList(0, Math.min(SENTENCES_A_SAMPLE, sentences.size()))) {
      out.write(row(sentence.source(), sentence.target()));
    }
    out.write("</table>\n");
  }

  private String row(String source, String target) {
    return "<tr>" + cell(languages.first(), source) + cell(languages.second(), target) + "\n";
  }

  private static String cell(Language language, String text) {
    return "<td dir=\"auto\" lang=\""
        + language
        + "\">"
        + Markup.escape(
            text.length() > MAX_EXCERPT_LENGTH
                ? text.substring(0, MAX_EXCERPT_LENGTH) + "…"
                : text);
  }
}
