package dev.dragoman.internal.free;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.formats.gettext.LocaleFormat;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A package that has the same texts in many languages. Help pages, manuals, package descriptions
 * and all of LibreOffice are left out, because packs are measured on them.
 *
 * @param id its name; for Mozilla's, what the names of its languages' packages begin with
 */
record Localized(String id, LocaleFormat format, Use use) {
  /** What a package is good for. Each use is one source in a pack's mixture. */
  enum Use {
    NAMES("lists of names", "names of things, places and units"),
    PROGRAMS("programs", "words of software, offices and trades"),
    GAMES("games", "everyday objects and actions");

    final String sources;
    final String teaches;

    Use(String sources, String teaches) {
      this.sources = sources;
      this.teaches = teaches;
    }
  }

  private static final URI PRESETS_PUBLISHER =
      URI.create(
          "https://github.com/openstreetmap/id-tagging-schema/archive/45b8078f9d2a0ca73a9725f66582a9e8b460bad5.tar.gz");

  static final List<Localized> ALL =
      Stream.of(
              Stream.of(
                  new Localized("unicode-cldr-core", LocaleFormat.CLDR, Use.NAMES),
                  new Localized(
                      "@openstreetmap/id-tagging-schema", LocaleFormat.PRESETS, Use.NAMES)),
              catalogues(Use.NAMES, "iso-codes libgweather-4-common"),
              catalogues(
                  Use.PROGRAMS,
                  "blender-data calligra-data evolution-common gnucash-common gnumeric-common"
                      + " gramps inkscape kexi-data krita-l10n libgtk-3-common lyx-common pspp"),
              Stream.of(
                  new Localized("mediawiki", LocaleFormat.MEDIAWIKI, Use.PROGRAMS),
                  new Localized("firefox-esr-l10n-", LocaleFormat.MOZILLA, Use.PROGRAMS),
                  new Localized("thunderbird-l10n-", LocaleFormat.MOZILLA, Use.PROGRAMS)),
              // Wesnoth has its version in its name, and a lock has the one of its release.
              catalogues(
                  Use.GAMES, "cataclysm-dda-data freeciv-data wesnoth-1.16-utbs wesnoth-1.18-utbs"))
          .flatMap(each -> each)
          .toList();

  private static Stream<Localized> catalogues(Use use, String packages) {
    return Stream.of(packages.split(" "))
        .map(name -> new Localized(name, LocaleFormat.GETTEXT, use));
  }

  /** The package with a language's texts, if the lock has one. */
  Optional<Download> download(Language language, Set<String> packages) {
    if (format == LocaleFormat.MOZILLA) {
      // American English is built into the programs, and has no language pack.
      return packages.stream()
          .filter(
              name ->
                  name.startsWith(id)
                      && (language.equals(Language.ENGLISH)
                          ? name.endsWith("-en-gb")
                          : LocaleFormat.isUsual(name.substring(id.length()), language)))
          .findFirst()
          .map(name -> Download.packaged(name, format.wanted));
    }
    return packages.contains(id)
        ? Optional.of(
            new Download(
                id,
                Pattern.compile(format.wanted),
                format == LocaleFormat.PRESETS ? PRESETS_PUBLISHER : null,
                ""))
        : Optional.empty();
  }
}
