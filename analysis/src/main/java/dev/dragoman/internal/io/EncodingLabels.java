package dev.dragoman.internal.io;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the encoding that a page, an XML file or a catalogue declares, as a browser would. */
public final class EncodingLabels {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?is)(?:<\\?xml[^>]{0,100}encoding|<meta[^>]{0,200}charset|\"Content-Type: text/plain;"
              + " charset)\\s*=\\s*[\"']?\\s*([a-z][\\w.:-]*)");

  /**
   * Labels of the WHATWG Encoding Standard that Java lacks, or gives to a smaller character set.
   */
  private static final Map<String, String> MEANT =
      Map.ofEntries(
          Map.entry("ISO-8859-1", "windows-1252"),
          Map.entry("US-ASCII", "windows-1252"),
          Map.entry("ISO-8859-9", "windows-1254"),
          Map.entry("x-iso-8859-11", "x-windows-874"),
          Map.entry("TIS-620", "x-windows-874"),
          Map.entry("dos-874", "x-windows-874"),
          Map.entry("GB2312", "GB18030"),
          Map.entry("GBK", "GB18030"),
          Map.entry("x-gbk", "GB18030"),
          Map.entry("chinese", "GB18030"),
          Map.entry("gb_2312-80", "GB18030"),
          Map.entry("Big5", "x-MS950-HKSCS"),
          Map.entry("cn-big5", "x-MS950-HKSCS"),
          Map.entry("x-x-big5", "x-MS950-HKSCS"),
          Map.entry("Shift_JIS", "windows-31j"),
          Map.entry("EUC-JP", "x-eucJP-Open"),
          Map.entry("EUC-KR", "x-windows-949"),
          Map.entry("korean", "x-windows-949"),
          Map.entry("iso-8859-8-i", "ISO-8859-8"),
          Map.entry("macintosh", "x-MacRoman"),
          Map.entry("x-mac-roman", "x-MacRoman"),
          Map.entry("x-mac-cyrillic", "x-MacCyrillic"));

  private EncodingLabels() {}

  /** Null without a label, and for one of Unicode, which the bytes have belied by now. */
  public static @Nullable Charset declaredIn(String start) {
    Matcher declared = DECLARATION.matcher(COMMENT.matcher(start).replaceAll(""));
    if (!declared.find()) {
      return null;
    }
    String label = declared.group(1).toLowerCase(Locale.ROOT).replaceFirst("^x-cp", "cp");
    String name = Charset.isSupported(label) ? Charset.forName(label).name() : label;
    name = MEANT.getOrDefault(name, name);
    return Charset.isSupported(name) && !name.startsWith("UTF") ? Charset.forName(name) : null;
  }
}
