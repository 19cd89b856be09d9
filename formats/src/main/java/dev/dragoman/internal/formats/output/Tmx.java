package dev.dragoman.internal.formats.output;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.io.Markup;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes TMX 1.4. */
public final class Tmx {
  private Tmx() {}

  public static void write(LanguagePair languages, List<CorpusPair> pairs, Writer out)
      throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n");
    out.write(
        "<header creationtool=\"Dragoman\" creationtoolversion=\""
            + Objects.requireNonNullElse(Tmx.class.getPackage().getImplementationVersion(), "0")
            + "\" segtype=\"sentence\" o-tmf=\"Dragoman\" adminlang=\"en\" datatype=\"plaintext\""
            + " srclang=\""
            + languages.first()
            + "\"/>\n<body>\n");
    for (CorpusPair pair : pairs) {
      out.write("<tu>\n");
      for (Map.Entry<String, String> property : pair.properties()) {
        out.write(
            "  <prop type=\"x-"
                + property.getKey()
                + "\">"
                + Markup.escape(property.getValue())
                + "</prop>\n");
      }
      out.write(
          variant(languages.first(), pair.source())
              + variant(languages.second(), pair.target())
              + "</tu>\n");
    }
    out.write("</body>\n</tmx>\n");
  }

  private static String variant(Language language, String text) {
    return "  <tuv xml:lang=\"" + language + "\"><seg>" + Markup.escape(text) + "</seg></tuv>\n";
  }
}
