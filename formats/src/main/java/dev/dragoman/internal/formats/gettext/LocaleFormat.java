package dev.dragoman.internal.formats.gettext;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.ibm.icu.util.ULocale;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.io.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;

/** A way that packages keep the same texts in many languages, each text under a key. */
public enum LocaleFormat {
  /** Catalogues under {@code de/LC_MESSAGES}. The key is the English text. */
  GETTEXT("locale/([^/@]+/LC_MESSAGES/[^/]+\\.mo)$") {
    @Override
    String localeOf(Path file) {
      return file.getName(file.getNameCount() - 3).toString();
    }

    @Override
    public void read(Path file, String place, Map<String, String> texts) throws IOException {
      Catalogue.readMo(
          file, (original, translation, line) -> texts.putIfAbsent(original, translation));
    }
  },

  /** MediaWiki's messages, less those that document its API. */
  MEDIAWIKI(
      "mediawiki/((?:languages|extensions-core|skins)/.*i18n/(?:exif/|ve-mw/)?[a-z]{2,3}(?:-hans|-br)?\\.json)$") {
    @Override
    public void read(Path file, String place, Map<String, String> texts) throws IOException {
      new ObjectMapper()
          .readTree(file.toFile()).properties().stream()
              .filter(
                  message ->
                      message.getValue().isTextual() && !message.getValue().asText().contains("{{"))
              .forEach(message -> texts.put(place + message.getKey(), message.getValue().asText()));
    }
  },

  /** A language pack of Mozilla's, with Fluent and properties files. */
  MOZILLA("/langpack-([^/]+\\.xpi)$") {
    @Override
    String localeOf(Path file) {
      return String.valueOf(file.getFileName()).split("@")[0];
    }

    @Override
    public void read(Path file, String place, Map<String, String> texts) throws IOException {
      try (ZipFile zip = new ZipFile(file.toFile())) {
        for (ZipEntry member :
            zip.stream().filter(each -> each.getName().matches(".*\\.(ftl|properties)")).toList()) {
          String message = "";
          String name = member.getName().substring(member.getName().lastIndexOf('/'));
          for (String line :
              new String(zip.getInputStream(member).readAllBytes(), UTF_8).lines().toList()) {
            Matcher field = MOZILLA_LINE.matcher(line);
            if (field.matches()) {
              message = field.group(1).isEmpty() ? field.group(2) : message;
              if (!field.group(2).matches("(?i).*(key|style)") && !field.group(3).endsWith("->")) {
                texts.put(name + message + field.group(2), field.group(3));
              }
            }
          }
        }
      }
    }
  },

  /** The names of the things that OpenStreetMap's editor can draw, and of their properties. */
  PRESETS("translations/([\\w-]+\\.min\\.json)$") {
    @Override
    public void read(Path file, String place, Map<String, String> texts) throws IOException {
      new ObjectMapper().readTree(file.toFile()).forEach(locale -> collect(locale, "", texts));
    }

    private void collect(JsonNode node, String path, Map<String, String> texts) {
      if (node.isTextual() && path.matches(".*/(name|label|title|options/[^/]+)")) {
        texts.put(path, node.asText());
      }
      node.properties()
          .forEach(child -> collect(child.getValue(), path + "/" + child.getKey(), texts));
    }
  },

  /** CLDR's names of emoji, languages, places, months, currencies and units. */
  CLDR("common/((?:annotations|main|subdivisions)/[a-z]{2,3}\\.xml)$") {
    @Override
    public void read(Path file, String place, Map<String, String> texts) throws IOException {
      try (TextFile text = TextFile.open(file, List.of(), Reporter.SILENT)) {
        XmlFile.read(
            text,
            (xml, blankLines) -> {
              Deque<String> path = new ArrayDeque<>(List.of(""));
              while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                  path.push(
                      path.element()
                          + "/"
                          + xml.getLocalName()
                          + Stream.of("cp", "type", "alt", "count")
                              .map(name -> Objects.toString(xml.getAttributeValue(null, name), ""))
                              .collect(Collectors.joining()));
                  if (CLDR_NAME.matcher(path.element()).find()) {
                    texts.put(path.pop(), xml.getElementText());
                  }
                } else if (xml.isEndElement()) {
                  path.pop();
                }
              }
            });
      }
    }
  };

  private static final Pattern MOZILLA_LINE = Pattern.compile("(\\s*)([\\w.-]+)\\s*=\\s*(.*)");
  private static final Pattern CLDR_NAME =
      Pattern.compile(
          "/annotation[^/]+tts$|/(?:languages|territories|scripts|subdivisions)/[^/]+$|gregorian/.*Widthwide/[^/]+$|(?:/currency[A-Z]+|unitLengthlong/[^/]+|/field[a-z]+)/displayName$");

  /** Which files of a package to keep. */
  public final String wanted;

  LocaleFormat(String wanted) {
    this.wanted = wanted;
  }

  String localeOf(Path file) {
    return String.valueOf(file.getFileName()).split("\\.")[0];
  }

  /** Adds the texts of a file, whose folder within the package is given. */
  public abstract void read(Path file, String place, Map<String, String> texts) throws IOException;

  /** A language's texts in a fetched package, by key. */
  public Map<String, String> texts(Path folder, Language language) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(each -> this == MOZILLA || isUsual(localeOf(each), language))
              .sorted()
              .toList()) {
        read(file, String.valueOf(folder.relativize(file).getParent()), texts);
      }
    }
    return texts;
  }

  /**
   * Whether a locale is the language itself, or its likeliest region or script: zh_CN, not zh_TW.
   */
  public static boolean isUsual(String locale, Language language) {
    if (!Language.find(locale).equals(Optional.of(language))) {
      return false;
    }
    ULocale likely = ULocale.addLikelySubtags(new ULocale(language.code()));
    return Stream.of(locale.split("[-_]"))
        .skip(1)
        .allMatch(
            part ->
                part.equalsIgnoreCase(likely.getCountry())
                    || part.equalsIgnoreCase(likely.getScript()));
  }
}
