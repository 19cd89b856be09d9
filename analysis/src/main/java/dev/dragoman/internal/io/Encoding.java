package dev.dragoman.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** The encoding of a text: Unicode, the one that is stated, or the one that ICU detects. */
public final class Encoding {
  /** As much as ICU looks at. */
  private static final int SAMPLE_BYTES = 8000;

  /** ICU gives up to this much to whatever is merely possible. */
  private static final int NO_CONFIDENCE = 20;

  /** What a letter of loanwords counts for. A code page that spells worse than that is wrong. */
  private static final double LOANWORD = 0.75;

  private static final String WESTERN = "de fr es pt it nl sv da no nb nn af sq fi ca gl eu ga is";
  private static final String PUNCTUATION = "‘’“”„«»–—…€£°§©®¿¡\u00A0\u00AD、。，،؟";
  private static final Pattern WORD_BREAKS = Pattern.compile("[\\x00-/:-?]+");
  private static final Pattern PO_CHARSET =
      Pattern.compile("\"Content-Type: text/plain; charset=([\\w-]+)");

  /** Files that go by the first name use the characters of the second, as browsers know. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "US-ASCII", "windows-1252",
          "ISO-8859-9", "windows-1254",
          "TIS-620", "x-windows-874",
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "Big5", "x-MS950-HKSCS",
          "Shift_JIS", "windows-31j",
          "EUC-JP", "x-eucJP-Open",
          "EUC-KR", "x-windows-949");

  /** Each language's code pages; within a family, ICU does not tell them apart. */
  private static final List<CodePage> CODE_PAGES =
      Stream.of(
              family(WESTERN, "ISO-8859-1 ISO-8859-15 x-MacRoman IBM850"),
              family("ru uk bg be sr mk", "windows-1251 IBM866"),
              family("ru", "KOI8-R"),
              family("ja", "Shift_JIS"),
              family("ja", "EUC-JP"),
              family("zh", "GB18030"),
              family("zh-Hant", "Big5"),
              family("ko", "EUC-KR"),
              family("cs pl hu sk sl hr ro", "windows-1250 ISO-8859-2"),
              family("ar fa ur", "windows-1256"),
              family("ar", "ISO-8859-6"),
              family("el", "windows-1253 ISO-8859-7"),
              family("he", "windows-1255 ISO-8859-8"),
              family("tr", "ISO-8859-9"),
              family("et lt lv", "windows-1257"),
              family("th", "TIS-620"))
          .flatMap(List::stream)
          .toList();

  private static volatile @Nullable Charset assumed;

  private record CodePage(ULocale language, Charset charset, List<Charset> family) {
    int confidence(CharsetMatch[] matches) {
      return Stream.of(matches)
          .filter(match -> named(match.getName()).filter(family::contains).isPresent())
          .mapToInt(CharsetMatch::getConfidence)
          .reduce(NO_CONFIDENCE, Math::max);
    }

    /** The share of the characters beyond ASCII that are in the language's alphabet. */
    double spelling(byte[] words) {
      UnicodeSet alphabet = LocaleData.getExemplarSet(language, UnicodeSet.ADD_CASE_MAPPINGS);
      UnicodeSet borrowed =
          LocaleData.getExemplarSet(
              language, UnicodeSet.ADD_CASE_MAPPINGS, LocaleData.ES_AUXILIARY);
      return new String(words, charset)
          // A fraction is as good as a sign, unless it stands for a letter, as in "c½ur".
          .replaceAll("[¼½¾](?!\\p{L})", "°")
          .chars()
          .filter(c -> c > 0x7F)
          .mapToDouble(
              c ->
                  alphabet.contains(c) || PUNCTUATION.indexOf(c) >= 0
                      ? 1
                      : borrowed.contains(c) ? LOANWORD : 0)
          .average()
          .orElse(0);
    }
  }

  private Encoding() {}

  private static List<CodePage> family(String languages, String names) {
    List<Charset> family = Stream.of(names.split(" ")).flatMap(n -> named(n).stream()).toList();
    return family.stream()
        .flatMap(
            charset ->
                Stream.of(languages.split(" "))
                    .map(code -> new CodePage(ULocale.forLanguageTag(code), charset, family)))
        .toList();
  }

  /** Sets this process's encoding for text that is not Unicode; with null it is detected. */
  public static void assume(@Nullable Charset charset) {
    assumed = charset;
  }

  /** The encoding that a label means, if Java has it. */
  public static Optional<Charset> named(String label) {
    try {
      String name = Charset.forName(label.strip()).name();
      return Optional.of(Charset.forName(SUPERSETS.getOrDefault(name, name)));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  static Charset of(Path path, byte[] head, List<Language> languages, Reporter reporter)
      throws IOException {
    String text = new String(head, UTF_8);
    // A few bad bytes among many good sequences are damage to report, not another encoding.
    long bad = text.chars().filter(c -> c == 0xFFFD).count();
    boolean utf8 = text.chars().filter(c -> c > 0x7F).count() >= 4 * bad;
    // UTF-16 and ISO-2022 can pass for UTF-8, but have zeros or escapes.
    if (utf8 && text.indexOf(0) < 0 && text.indexOf(0x1B) < 0) {
      return UTF_8;
    }
    byte[] start = Arrays.copyOf(head, Math.min(head.length, SAMPLE_BYTES));
    for (CharsetMatch match : new CharsetDetector().setText(start).detectAll()) {
      if (match.getConfidence() > NO_CONFIDENCE
          && match.getName().matches("UTF-(16|32).*|ISO-2022-(JP|KR)")) {
        return Charset.forName(match.getName());
      }
    }
    if (utf8 || text.startsWith("\uFEFF")) {
      return UTF_8;
    }
    Optional<Charset> stated = assumed != null ? Optional.of(assumed) : declaredIn(start);
    if (stated.isPresent()) {
      return stated.get();
    }
    Charset detected = detect(path, head, languages);
    reporter.warn(
        path
            + " is not Unicode; reading it as "
            + detected
            + ". If that is wrong, give --encoding.");
    return detected;
  }

  /** What a page, an XML file or a catalogue says of itself, unless its bytes have belied it. */
  private static Optional<Charset> declaredIn(byte[] start) throws IOException {
    Matcher catalogue = PO_CHARSET.matcher(new String(start, ISO_8859_1));
    return named(
            catalogue.find()
                ? catalogue.group(1)
                : Jsoup.parse(new ByteArrayInputStream(start), null, "").charset().name())
        .filter(charset -> !charset.name().startsWith("UTF"));
  }

  /** ICU's choice among the languages' code pages. Where it has none, the alphabet decides. */
  private static Charset detect(Path path, byte[] head, List<Language> languages) {
    // Markup, numbers and the English side of a glossary would outvote the words that matter.
    byte[] words =
        WORD_BREAKS
            .splitAsStream(new String(head, ISO_8859_1))
            .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
            .limit(SAMPLE_BYTES / 4)
            .collect(Collectors.joining(" ", " ", " "))
            .getBytes(ISO_8859_1);
    CharsetMatch[] matches = new CharsetDetector().setText(words).detectAll();
    List<String> codes =
        languages.stream().map(Language::code).filter(code -> !code.matches("en|und")).toList();
    List<CodePage> own =
        CODE_PAGES.stream().filter(page -> codes.contains(page.language.getLanguage())).toList();
    return (codes.isEmpty() ? CODE_PAGES : own)
        .stream()
            // The last character may be cut off.
            .filter(
                page ->
                    new String(words, page.charset).chars().filter(c -> c == 0xFFFD).count()
                        <= (head.length < TextFile.HEAD_BYTES ? 0 : 1))
            // No alphabet lists all the characters of Chinese, Japanese and Korean.
            .filter(
                page ->
                    page.charset.newEncoder().maxBytesPerChar() > 1
                        ? !codes.isEmpty()
                            || page.confidence(matches) > NO_CONFIDENCE
                            || page.spelling(words) >= LOANWORD
                        : page.spelling(words) >= LOANWORD)
            .max(
                Comparator.<CodePage>comparingInt(page -> page.confidence(matches))
                    .thenComparingDouble(page -> page.spelling(words)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        path
                            + ": the text is not Unicode, and its encoding cannot be told. Name it"
                            + " with --encoding, or save the file as UTF-8."))
            .charset;
  }
}
