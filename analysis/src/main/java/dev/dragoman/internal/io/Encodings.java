package dev.dragoman.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a file from its first bytes and the languages it is said to be in. */
final class Encodings {
  private static final List<Language> MAIN_LANGUAGES =
      Stream.of("de", "es", "fr", "ru", "ar", "ja", "zh").map(Language::of).toList();
  private static final int JUDGED_CHARACTERS = 20_000;
  private static final double MIN_FIT = 0.6;

  /** In so many bytes of valid UTF-8, a single zero is a stray one. */
  private static final int MIN_STRAY_LENGTH = 16;

  private Encodings() {}

  static Charset of(Path path, byte[] head, List<Language> languages, Reporter reporter) {
    String start = new String(head, 0, Math.min(head.length, 8192), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\3\4")
        || start.startsWith("%PDF-")
        || start.startsWith("\u00D0\u00CF\u0011")) {
      throw new BadInputException(
          path
              + ": this is an archive, PDF or office file, not text. Unpack it, or save it as UTF-8"
              + " text or CSV.");
    }
    Charset charset = unicode(head);
    // Its bytes are all ASCII, so it passes for UTF-8.
    if (UTF_8.equals(charset) && isIso2022(new String(head, StandardCharsets.ISO_8859_1))) {
      return Charset.forName("ISO-2022-JP");
    }
    charset = charset != null ? charset : EncodingLabels.declaredIn(start);
    if (charset != null) {
      return charset;
    }
    charset = legacy(head, languages);
    if (charset == null) {
      throw new BadInputException(
          path + ": the text is not Unicode, and its encoding cannot be told. Save it as UTF-8.");
    }
    reporter.warn(path + " is not Unicode; reading it as " + charset + ".");
    return charset;
  }

  private static boolean isIso2022(String bytes) {
    return (bytes.contains("\033$B") || bytes.contains("\033$@"))
        && bytes.chars().allMatch(c -> c < 0x80);
  }

  /** The Unicode encoding that the bytes mark or show, or null if they are in a legacy one. */
  private static @Nullable Charset unicode(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // Spaces and line ends put a zero in the same half of many UTF-16 units.
    int skew = Math.abs(zeros[0] - zeros[1]);
    if (skew * 100 > head.length
        && (skew > 1 || head.length < MIN_STRAY_LENGTH || decode(head, UTF_8) == null)) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return start.startsWith("efbbbf") || isMostlyUtf8(head) ? UTF_8 : null;
  }

  /** A few bad bytes among many good sequences are damage to report, not another encoding. */
  private static boolean isMostlyUtf8(byte[] head) {
    if (decode(head, UTF_8) != null) {
      return true;
    }
    String text = new String(head, UTF_8);
    long bad = text.chars().filter(c -> c == 0xFFFD).count();
    return text.chars().filter(c -> c > 0x7F).count() > 3 * bad;
  }

  /** The legacy encoding that best reads as one of the languages, or null if none stands out. */
  private static @Nullable Charset legacy(byte[] head, List<Language> languages) {
    Charset best = null;
    String bestText = "";
    double bestFit = MIN_FIT;
    for (Language language : languages.isEmpty() ? MAIN_LANGUAGES : languages) {
      for (String name : codePages(language)) {
        String text = decode(head, Charset.forName(name));
        double fit = text == null ? 0 : fit(text, language);
        if (text != null && fit > bestFit) {
          best = Charset.forName(name);
          bestText = text;
          bestFit = fit;
        } else if (fit == bestFit && !bestText.equals(text)) {
          best = null;
        }
      }
    }
    return best;
  }

  private static List<String> codePages(Language language) {
    return switch (language.code()) {
      case "ja" -> List.of("windows-31j", "EUC-JP");
      case "zh" -> List.of("GB18030", "Big5");
      case "ko" -> List.of("x-windows-949");
      case "ru", "uk", "bg", "be", "sr", "mk" -> List.of("windows-1251", "KOI8-R");
      case "ar", "fa", "ur" -> List.of("windows-1256", "ISO-8859-6");
      case "cs", "pl", "hu", "sk", "sl", "hr", "ro" -> List.of("windows-1250", "ISO-8859-2");
      case "et", "lt", "lv" -> List.of("windows-1257");
      case "el" -> List.of("windows-1253");
      case "he" -> List.of("windows-1255");
      case "th" -> List.of("x-windows-874");
      case "tr" -> List.of("windows-1254");
      default -> List.of("windows-1252", "x-MacRoman", "IBM850");
    };
  }

  private static @Nullable String decode(byte[] head, Charset charset) {
    CharBuffer text = CharBuffer.allocate(head.length);
    boolean whole = head.length < TextFile.HEAD_BYTES;
    return charset.newDecoder().decode(ByteBuffer.wrap(head), text, whole).isError()
        ? null
        : text.flip().toString();
  }

  /** The share of the characters beyond ASCII that the language would write where they stand. */
  private static double fit(String text, Language language) {
    UnicodeSet letters =
        new UnicodeSet(
            LocaleData.getExemplarSet(new ULocale(language.code()), UnicodeSet.ADD_CASE_MAPPINGS));
    if (language.code().equals("zh")) {
      letters.addAll(LocaleData.getExemplarSet(ULocale.TRADITIONAL_CHINESE, 0));
    }
    boolean latin = letters.contains('e');
    double good = 0;
    int all = 0;
    for (int i = 0; i < text.length() && all < JUDGED_CHARACTERS; i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        continue;
      }
      all++;
      char before = i > 0 ? text.charAt(i - 1) : ' ';
      char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      boolean besideAscii = isAsciiLetter(before) || isAsciiLetter(after);
      boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
      if (latin && before >= 0x80 && after >= 0x80) {
        // Latin text has no long runs beyond ASCII; other scripts, misread, have nothing else.
        continue;
      }
      if (c == '\u3000' || c == '\u00AD' || (c >= '！' && c <= '～')) {
        good++;
      } else if (!Character.isLetter(c)) {
        good +=
            "‘’“”„«»–—…€£°§©®¿¡\u00A0、。，،؟".indexOf(c) < 0
                ? 0
                : insideWord && c != '’' && c < 0x3000 ? 0.5 : 1;
      } else if (Character.isUpperCase(c)
          && Character.isLetter(before)
          && !(latin && Character.isUpperCase(before))) {
        good += 0.2;
      } else if (latin) {
        boolean placed = besideAscii || !(Character.isLetter(before) || Character.isLetter(after));
        good += !placed ? 0 : letters.contains(c) ? 1 : 0.7;
      } else if (letters.contains(c)) {
        good += besideAscii ? 0.3 : 1;
      } else if (Character.isIdeographic(c) && !besideAscii) {
        good += 0.5;
      }
    }
    return all == 0 ? 0 : good / all;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
