package dev.dragoman.internal.formats.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.containers.Zip;
import dev.dragoman.internal.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** The formats that can be told from a file's beginning, so that a misplaced one can be named. */
public enum FileKind {
  TMX("a TMX translation memory", Use.PARALLEL_TEXT, "<tmx[\\s>]"),
  XLIFF("an XLIFF file", Use.PARALLEL_TEXT, "<(\\w+:)?xliff[\\s>]"),
  TBX("a TBX termbase", Use.DICTIONARY, "<(martif|tbx|TBX)[\\s>]"),
  JMDICT("JMdict", Use.DICTIONARY, "<!DOCTYPE JM(ne)?dict|<JM(ne)?dict"),
  RDF_XML("an RDF file, such as a SKOS thesaurus", Use.DICTIONARY, "<(\\w+:)?RDF[\\s>]"),
  TTML("a file of TTML subtitles", Use.OTHER_SUBTITLES, "<(\\w+:)?tt\\s[^>]*/(ttml|ttaf1)"),
  SAMI("a file of SAMI subtitles", Use.OTHER_SUBTITLES, "(?i)<sami[\\s>]"),
  // Other kinds of XML have a head and a body too.
  HTML(
      "an HTML page",
      Use.DOCUMENT,
      "(?is)<(!doctype html|html)[\\s>]|^(?!<\\?xml).*<(head|body)[\\s>]"),
  TREC_DOCUMENTS("a file of TREC documents", Use.COLLECTION, "(?i)<doc>\\s*<doc(no|id)|^<doc id="),
  TREC_TOPICS("a file of TREC topics", Use.TOPICS, "(?i)<top(ics?)?[\\s>]"),
  OTHER_XML("XML of a kind that is not read", Use.NONE, "^<\\?xml"),
  WORDFAST("a Wordfast translation memory", Use.PARALLEL_TEXT, "^%\\d{8}~"),
  PO("a gettext catalogue", Use.PARALLEL_TEXT, "(?m)^msgid \""),
  SUBTITLES(
      "a file of subtitles",
      Use.DOCUMENT,
      "^WEBVTT|^(\\d+\\s*\\n)?\\s*\\d+:\\d\\d:\\d\\d[,.]\\d+\\s*-->"),
  SUBSTATION(
      "a file of ASS subtitles",
      Use.DOCUMENT,
      "(?i)^(;.*+\\s*+){0,20}\\[(Script Info|V4\\+? Styles|Events(?=]\\s*Format:))]"),
  MICRODVD(
      "a file of MicroDVD or MPL2 subtitles",
      Use.OTHER_SUBTITLES,
      "^(\\{\\d+}\\{\\d*}|\\[\\d+]\\[\\d*].*\\n\\[\\d+]\\[)"),
  SBV(
      "a file of SBV or SubViewer subtitles",
      Use.OTHER_SUBTITLES,
      "^(\\[INFORMATION]\\s*\\[|\\d+:\\d\\d:\\d\\d\\.\\d+,\\d+:\\d\\d:\\d\\d\\.\\d+ *\\n)"),
  SCC("a file of Scenarist captions", Use.OTHER_SUBTITLES, "^Scenarist_SCC"),
  LRC(
      "a file of LRC lyrics",
      Use.OTHER_SUBTITLES,
      "^(\\[\\w+:.*]\\s*+){0,20}\\[\\d+:\\d\\d\\.\\d+]"),
  SPRUCE(
      "a file of Spruce STL subtitles",
      Use.OTHER_SUBTITLES,
      "^((\\$|//).*+\\s*+){0,50}(\\d\\d:){3}\\d\\d\\s*,\\s*(\\d\\d:){3}\\d\\d\\s*,"),
  TURTLE(
      "an RDF file, such as a SKOS thesaurus",
      Use.DICTIONARY,
      "^(#.*+\\s*+){0,200}((?i:@?prefix\\s+[\\w.-]*:|@?base)\\s*<|(<\\w+:[^\\s>]*>|_:\\w+)\\s+(<\\w+:[^\\s>]*>|a\\s+<))"),
  PHRASE_TABLE(
      "a Moses phrase table", Use.PHRASE_TABLE, "^.*\\|\\|\\|.*\\|\\|\\|\\s*([\\d.e-]++\\s++){3}"),
  JSON("JSON", Use.COLLECTION, "^((//|#|```).*+\\s*+){0,9}(\\[\\s*)?\\{\\s*\""),
  RTF("an RTF document, which is not read", Use.NONE, "^\\{\\\\rtf"),
  LATEX(
      "a LaTeX source",
      Use.SOURCE,
      "^(%.*+\\s*+){0,200}\\\\(documentclass|input texinfo|chapter|section)\\b"),
  ROFF("the roff source of a manual page", Use.SOURCE, "^([.']\\\\\".*+\\s*+){0,200}\\.(TH|Dd) "),
  POSTSCRIPT("a PostScript file", Use.NONE, "^%!PS"),
  RESTRUCTURED_TEXT("reStructuredText", Use.SOURCE, null),
  ASCIIDOC("AsciiDoc", Use.SOURCE, null),
  MAIL("an e-mail or a page saved as MHTML", Use.NONE, null),
  EBU_STL("a file of EBU STL subtitles", Use.OTHER_SUBTITLES, null),
  MO("a gettext catalogue", Use.PARALLEL_TEXT, null),
  XLSX("an Excel workbook", Use.DICTIONARY, null),
  DOCX("a Word document", Use.DOCUMENT, null),
  ODT("an OpenDocument text", Use.DOCUMENT, null),
  PDF("a PDF document", Use.DOCUMENT, null),
  EPUB("an e-book", Use.DOCUMENT, null),
  WARC("a web archive", Use.COLLECTION, null),
  PARQUET("a Parquet or Arrow table", Use.TABLE, null),
  OTHER_ARCHIVE("a 7z, RAR, tar or LZ4 archive", Use.ARCHIVE, null),
  ZIP("a zip archive", Use.PARALLEL_TEXT, null),
  OTHER_OFFICE("a presentation, an OpenDocument spreadsheet or a Kindle book", Use.NONE, null),
  OLD_OFFICE("an office file of the old kind (.doc, .xls) or with a password", Use.NONE, null),
  DATABASE("a database, such as a Trados memory (.sdltm)", Use.NONE, null),
  PACK("a Dragoman pack", Use.PACK, null),
  TEXT("plain text", Use.DOCUMENT, null);

  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 14;

  /** Formats that look like plain text at their beginning. */
  private static final Map<String, FileKind> ENDINGS =
      Map.of(
          "tex",
          LATEX,
          "rst",
          RESTRUCTURED_TEXT,
          "adoc",
          ASCIIDOC,
          "asciidoc",
          ASCIIDOC,
          "eml",
          MAIL,
          "mht",
          MAIL,
          "mhtml",
          MAIL);

  private enum Use {
    PARALLEL_TEXT("Parallel text goes with --bitext, and with 'index --pair'."),
    DICTIONARY("A dictionary goes with --dictionary."),
    PHRASE_TABLE("It goes with --phrase-table."),
    DOCUMENT("'align sentences' makes parallel text of a document and its translation."),
    COLLECTION("Documents go with 'index', 'learn' and 'align articles'."),
    TOPICS("Topics go with 'search --topics'."),
    PACK("A pack belongs in the pack folder; 'pack build --again' adds to it."),
    TABLE("That format is not read. Export it as JSON Lines or TSV."),
    OTHER_SUBTITLES("That format is not read. Convert it to SRT, WebVTT or ASS."),
    SOURCE("That format is not read. Make HTML or PDF of it."),
    ARCHIVE("Unpack it first."),
    NONE("Export it as text, DOCX, XLSX, TMX or TBX.");

    private final String advice;

    Use(String advice) {
      this.advice = advice;
    }
  }

  private final String description;
  private final Use use;
  private final @Nullable Pattern sign;

  FileKind(String description, Use use, @Nullable String sign) {
    this.description = description;
    this.use = use;
    this.sign = sign == null ? null : Pattern.compile(sign);
  }

  /** The binary format of a file, or else TEXT. A pipe is text, since looking would use it up. */
  public static FileKind ofBytes(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      return TEXT;
    }
    String start;
    try (InputStream in = Files.newInputStream(path)) {
      start = new String(in.readNBytes(96), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("PK\3\4") || String.valueOf(path.getFileName()).matches("(?i).*\\.zip")) {
      try (Zip zip = new Zip(path)) {
        return ofArchive(zip);
      }
    }
    if (start.startsWith("\u00DE\u0012\u0004\u0095")
        || start.startsWith("\u0095\u0004\u0012\u00DE")
        || TextFile.plainName(path).matches(".*\\.g?mo")) {
      return MO;
    }
    if (start.startsWith("PAR1\u0015") || start.startsWith("ARROW1")) {
      return PARQUET;
    } else if (start.matches("(?s)(7z\u00BC\u00AF|Rar!\u001A|\u0004\"M\u0018).*")
        || TextFile.plainName(path).matches(".*\\.(tar|tgz)")) {
      return OTHER_ARCHIVE;
    } else if (start.startsWith("BOOKMOBI", 60)) {
      return OTHER_OFFICE;
    } else if (start.startsWith("WARC/") || TextFile.plainName(path).matches(".*\\.(warc|wet)")) {
      return WARC;
    } else if (start.matches("(?s)\\d{3}STL\\d\\d\\.01.*")) {
      return EBU_STL;
    }
    return start.stripLeading().startsWith("%PDF-")
        ? PDF
        : start.startsWith("\u00D0\u00CF\u0011")
            ? OLD_OFFICE
            : start.startsWith("SQLite format 3")
                ? DATABASE
                : start.startsWith("DragomanPack", 5)
                    ? PACK
                    : ENDINGS.getOrDefault(
                        FilenameUtils.getExtension(TextFile.plainName(path)), TEXT);
  }

  private static FileKind ofArchive(Zip zip) throws IOException {
    if (zip.has("mimetype")) {
      try (InputStream in = zip.open("mimetype")) {
        String type = new String(in.readNBytes(96), UTF_8);
        return type.contains("opendocument.text")
            ? ODT
            : type.contains("epub") ? EPUB : OTHER_OFFICE;
      }
    }
    return zip.has("xl/workbook.xml")
        ? XLSX
        : !zip.members(name -> name.matches("word/document\\d*\\.xml")).isEmpty()
            ? DOCX
            : zip.has("content.xml") ? ODT : zip.has("[Content_Types].xml") ? OTHER_OFFICE : ZIP;
  }

  /** The format of a text file, whose lines stay to be read. */
  public static FileKind of(TextFile file) {
    StringBuilder sample = new StringBuilder();
    for (int lines = 1;
        lines <= SAMPLE_LINES
            && sample.length() < SAMPLE_CHARACTERS
            && file.peek(lines).size() == lines;
        lines++) {
      String line = file.peek(lines).get(lines - 1);
      sample.append(line, 0, Math.min(line.length(), SAMPLE_CHARACTERS)).append('\n');
    }
    String start = sample.toString().strip();
    // A table or a manual may quote markup, but does not begin with it.
    boolean markup =
        start.matches(
            "(?is)<(\\?xml|!doctype|!--|(?!div|p\\s|span)[\\w:]+\\s[^>]*xmlns|(tmx|sami|(\\w+:)?xliff|martif|tbx|jm\\w+|html|head|body|doc|top|topics?)[\\s>]).*");
    return Stream.of(values())
        .filter(
            kind ->
                kind.sign != null
                    && markup == (kind.compareTo(OTHER_XML) <= 0)
                    && kind.sign.matcher(start).find())
        .findFirst()
        .orElse(markup ? OTHER_XML : TEXT);
  }

  /** Whether it is never plain text, though people save it as .txt. */
  public boolean outranksName() {
    return this == RTF || use == Use.OTHER_SUBTITLES || (use == Use.DOCUMENT && this != TEXT);
  }

  /** Refuses a file of any other kind than plain text and these, and says what it is. */
  public FileKind require(Path path, String wanted, FileKind... accepted) {
    if (this != TEXT && !Arrays.asList(accepted).contains(this)) {
      throw new BadInputException(
          path
              + ": this is "
              + description
              + (use == Use.OTHER_SUBTITLES || use == Use.SOURCE || this == RTF
                  ? ""
                  : ", not " + wanted)
              + ". "
              + use.advice);
    }
    return this;
  }
}
