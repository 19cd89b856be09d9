package dev.dragoman.analysis;

import static dev.dragoman.analysis.LanguageProfile.stemmed;

import com.ibm.icu.text.Normalizer2;
import dev.dragoman.internal.text.WordLists;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.ar.ArabicAnalyzer;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.bg.BulgarianAnalyzer;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.bn.BengaliAnalyzer;
import org.apache.lucene.analysis.bn.BengaliNormalizationFilter;
import org.apache.lucene.analysis.bn.BengaliStemFilter;
import org.apache.lucene.analysis.ca.CatalanAnalyzer;
import org.apache.lucene.analysis.cz.CzechAnalyzer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.da.DanishAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.el.GreekLowerCaseFilter;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.et.EstonianAnalyzer;
import org.apache.lucene.analysis.eu.BasqueAnalyzer;
import org.apache.lucene.analysis.fa.PersianAnalyzer;
import org.apache.lucene.analysis.fa.PersianNormalizationFilter;
import org.apache.lucene.analysis.fi.FinnishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.hi.HindiAnalyzer;
import org.apache.lucene.analysis.hi.HindiNormalizationFilter;
import org.apache.lucene.analysis.hi.HindiStemFilter;
import org.apache.lucene.analysis.hu.HungarianAnalyzer;
import org.apache.lucene.analysis.hy.ArmenianAnalyzer;
import org.apache.lucene.analysis.icu.ICUNormalizer2CharFilter;
import org.apache.lucene.analysis.icu.segmentation.ICUTokenizer;
import org.apache.lucene.analysis.id.IndonesianAnalyzer;
import org.apache.lucene.analysis.id.IndonesianStemFilter;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.analysis.ja.JapaneseAnalyzer;
import org.apache.lucene.analysis.ja.JapaneseBaseFormFilter;
import org.apache.lucene.analysis.ja.JapaneseKatakanaStemFilter;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ko.KoreanPartOfSpeechStopFilter;
import org.apache.lucene.analysis.ko.KoreanTokenizer;
import org.apache.lucene.analysis.lt.LithuanianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.nl.DutchAnalyzer;
import org.apache.lucene.analysis.no.NorwegianAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseLightStemFilter;
import org.apache.lucene.analysis.ro.RomanianAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.sv.SwedishAnalyzer;
import org.apache.lucene.analysis.th.ThaiAnalyzer;
import org.apache.lucene.analysis.tr.ApostropheFilter;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;
import org.apache.lucene.analysis.tr.TurkishLowerCaseFilter;
import org.apache.lucene.analysis.util.ElisionFilter;
import org.jspecify.annotations.Nullable;

/**
 * The languages with an analysis of their own; all others are cut by ICU and not stemmed.
 *
 * <p>Pack keys and index terms come from these chains, so a change to a released line needs a new
 * {@link AnalysisVersion}.
 */
final class LanguageTable {
  private LanguageTable() {}

  static LanguageProfile profile(Language language, AnalysisVersion version) {
    LanguageProfile changed = version == AnalysisVersion.V1 ? null : sinceSecondVersion(language);
    return changed != null ? changed : firstVersion(language);
  }

  static @Nullable LanguageProfile sinceSecondVersion(Language language) {
    return switch (language.code()) {
      case "ca" ->
          snowball(CatalanAnalyzer::getDefaultStopSet, "Catalan")
              .withPreparation(elision("d l m n s t"));
      case "he" -> stemmed(listed(language), Stemming::hebrew);
      case "pl" -> stemmed(listed(language), Stemming::polish);
      case "uk" -> stemmed(listed(language), Stemming::ukrainian);
      case "vi" -> stemmed(listed(language), Stemming::vietnamese).withTones();
      default -> null;
    };
  }

  private static Supplier<CharArraySet> listed(Language language) {
    return () -> new CharArraySet(WordLists.words("stop-words-" + language + ".txt"), false);
  }

  private static LanguageProfile firstVersion(Language language) {
    return switch (language.code()) {
      case "ar" -> stemmed(ArabicAnalyzer::getDefaultStopSet, Stemming::arabic);
      case "bg" -> stemmed(BulgarianAnalyzer::getDefaultStopSet, BulgarianStemFilter::new);
      case "bn" ->
          stemmed(
              BengaliAnalyzer::getDefaultStopSet,
              in -> new BengaliStemFilter(new BengaliNormalizationFilter(in)));
      case "cs" -> stemmed(CzechAnalyzer::getDefaultStopSet, CzechStemFilter::new);
      case "da" -> snowball(DanishAnalyzer::getDefaultStopSet, "Danish").withCompounds();
      case "de" -> stemmed(GermanAnalyzer::getDefaultStopSet, Stemming::german).withCompounds();
      case "el" ->
          stemmed(GreekAnalyzer::getDefaultStopSet, GreekStemFilter::new)
              .withPreparation(GreekLowerCaseFilter::new);
      case "en" -> stemmed(EnglishAnalyzer::getDefaultStopSet, Stemming::english);
      case "es" -> stemmed(SpanishAnalyzer::getDefaultStopSet, Stemming::spanish);
      case "et" -> snowball(EstonianAnalyzer::getDefaultStopSet, "Estonian").withCompounds();
      case "eu" -> snowball(BasqueAnalyzer::getDefaultStopSet, "Basque");
      case "fa" ->
          stemmed(
              PersianAnalyzer::getDefaultStopSet,
              in -> new PersianNormalizationFilter(new ArabicNormalizationFilter(in)));
      case "fi" -> snowball(FinnishAnalyzer::getDefaultStopSet, "Finnish").withCompounds();
      case "fr" ->
          stemmed(FrenchAnalyzer::getDefaultStopSet, Stemming::french)
              .withPreparation(elision("l m t qu n s j d c jusqu quoiqu lorsqu puisqu"));
      case "hi" ->
          stemmed(
              HindiAnalyzer::getDefaultStopSet,
              in -> new HindiStemFilter(new HindiNormalizationFilter(in)));
      case "hu" -> snowball(HungarianAnalyzer::getDefaultStopSet, "Hungarian").withCompounds();
      case "hy" -> snowball(ArmenianAnalyzer::getDefaultStopSet, "Armenian");
      case "id" -> stemmed(IndonesianAnalyzer::getDefaultStopSet, IndonesianStemFilter::new);
      case "it" ->
          snowball(ItalianAnalyzer::getDefaultStopSet, "Italian")
              .withPreparation(elision("c l all dall dell nell sull coll un m t s v d"));
      case "ja" -> japanese();
      case "ko" ->
          stemmed(() -> CharArraySet.EMPTY_SET, KoreanPartOfSpeechStopFilter::new)
              .withTokenizer(KoreanTokenizer::new);
      case "lt" -> snowball(LithuanianAnalyzer::getDefaultStopSet, "Lithuanian");
      case "lv" -> stemmed(LatvianAnalyzer::getDefaultStopSet, LatvianStemFilter::new);
      case "nl" -> snowball(DutchAnalyzer::getDefaultStopSet, "Dutch").withCompounds();
      case "no" -> snowball(NorwegianAnalyzer::getDefaultStopSet, "Norwegian").withCompounds();
      case "pt" -> stemmed(PortugueseAnalyzer::getDefaultStopSet, PortugueseLightStemFilter::new);
      case "ro" -> snowball(RomanianAnalyzer::getDefaultStopSet, "Romanian");
      case "ru" -> stemmed(RussianAnalyzer::getDefaultStopSet, Stemming::russian);
      case "sv" -> snowball(SwedishAnalyzer::getDefaultStopSet, "Swedish").withCompounds();
      case "th" ->
          stemmed(ThaiAnalyzer::getDefaultStopSet, in -> in).withTokenizer(ICUTokenizer::new);
      case "tr" ->
          snowball(TurkishAnalyzer::getDefaultStopSet, "Turkish")
              .withPreparation(in -> new TurkishLowerCaseFilter(new ApostropheFilter(in)));
      case "zh" -> icu().withCharFilter(HanFoldingCharFilter::toSimplifiedChinese);
      default -> icu();
    };
  }

  private static LanguageProfile icu() {
    return stemmed(() -> CharArraySet.EMPTY_SET, in -> in).withTokenizer(ICUTokenizer::new);
  }

  private static LanguageProfile japanese() {
    return stemmed(JapaneseAnalyzer::getDefaultStopSet, JapaneseKatakanaStemFilter::new)
        .withCharFilter(
            in ->
                new ICUNormalizer2CharFilter(
                    HanFoldingCharFilter.toNewKanji(in), Normalizer2.getNFCInstance()))
        .withTokenizer(() -> new JapaneseTokenizer(null, true, true, JapaneseTokenizer.Mode.SEARCH))
        .withPreparation(JapaneseBaseFormFilter::new);
  }

  private static LanguageProfile snowball(Supplier<CharArraySet> stopWords, String stemmer) {
    return stemmed(stopWords, in -> new SnowballFilter(in, stemmer));
  }

  private static UnaryOperator<TokenStream> elision(String articles) {
    return in -> new ElisionFilter(in, new CharArraySet(List.of(articles.split(" ")), true));
  }
}
