package dev.dragoman.analysis;

import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A language, without script or region: {@code zh-Hant} is {@code zh}. Immutable. */
public final class Language {
  private static final Pattern TAG = Pattern.compile("([a-z]{2,3})([-_][a-z0-9]{1,8}){0,8}");
  private static final Map<String, String> CODES = knownCodes();

  public static final Language ENGLISH = of("en");

  /** The language {@code und}, for text whose language is not known. */
  public static final Language UNDETERMINED = new Language("und");

  private final String code;

  private Language(String code) {
    this.code = code;
  }

  /**
   * Returns the language of a BCP 47 tag or ISO 639 code in any letter case.
   *
   * @throws BadInputException if the tag names no language
   */
  public static Language of(String tag) {
    return find(tag)
        .orElseThrow(
            () ->
                new BadInputException(
                    "Unknown language '"
                        + tag
                        + "'. Use a language code such as en, de or zh-Hant."));
  }

  /** Like {@link #of}, but empty if the tag names no language. */
  public static Optional<Language> find(String tag) {
    String code = CODES.get(tag);
    if (code == null) {
      Matcher matcher = TAG.matcher(tag.strip().toLowerCase(Locale.ROOT));
      code = matcher.matches() ? CODES.get(matcher.group(1)) : null;
    }
    return Optional.ofNullable(code).map(Language::new);
  }

  /** Returns the language that a name such as {@code text_de} or {@code body_txt_pt_BR} ends in. */
  public static Optional<Language> ofFieldName(String field) {
    String name = field.replaceFirst("(?<=_[a-z]{2})[-_]([A-Z]{2}|[A-Z][a-z]{3})$", "");
    int underscore = name.lastIndexOf('_');
    String suffix = name.substring(underscore + 1);
    // Three-letter codes count only where there is no shorter one: "_cat" is rarely Catalan.
    return underscore < 0
        ? Optional.empty()
        : find(suffix).filter(found -> found.code.equalsIgnoreCase(suffix));
  }

  private static Map<String, String> knownCodes() {
    Map<String, String> codes = new HashMap<>();
    for (ULocale locale : ULocale.getAvailableLocales()) {
      codes.put(locale.getLanguage(), locale.getLanguage());
    }
    for (String code : Locale.getISOLanguages()) {
      codes.put(code, code);
      codes.put(Locale.forLanguageTag(code).getISO3Language(), code);
    }
    // Retired, bibliographic and member codes that files in the wild still use.
    for (String alias :
        ("iw=he heb=he in=id ind=id ji=yi yid=yi nb=no nob=no cmn=zh pes=fa lvs=lv ekk=et swh=sw"
                + " plt=mg azj=az nno=nn alb=sq arm=hy baq=eu bur=my chi=zh cze=cs dut=nl fre=fr"
                + " geo=ka ger=de gre=el ice=is mac=mk mao=mi may=ms per=fa rum=ro slo=sk tib=bo"
                + " wel=cy arb=ar zsm=ms")
            .split(" ")) {
      codes.put(alias.split("=")[0], alias.split("=")[1]);
    }
    return Map.copyOf(codes);
  }

  /** The lower-case ISO 639 code. */
  public String code() {
    return code;
  }

  /** The English name, such as "German". */
  public String displayName() {
    return Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
  }

  /** Whether the language writes compounds as one word, as German does. */
  public boolean joinsCompounds() {
    return LanguageTable.profile(this, AnalysisVersion.LATEST).compounds();
  }

  /** Whether the language gives every noun a capital, as German does. */
  public boolean capitalizesNouns() {
    return code.equals("de") || code.equals("lb");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Language language && code.equals(language.code);
  }

  @Override
  public int hashCode() {
    return code.hashCode();
  }

  @Override
  public String toString() {
    return code;
  }
}
