package dev.dragoman.internal.solr.query;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;

/** Makes one {@code clir} section of those of collections that were planned apart. */
final class MergedSection {
  private MergedSection() {}

  /** Adds it, unless the response has a section or none of the parts has. */
  static void addTo(NamedList<Object> response, List<NamedList<Object>> parts) {
    if (response.get(ClirSection.NAME) == null) {
      parts.stream()
          .map(part -> part.get(ClirSection.NAME))
          .filter(Objects::nonNull)
          .reduce((one, other) -> merge("", one, other))
          .ifPresent(section -> response.add(ClirSection.NAME, section));
    }
  }

  private static Object merge(String name, Object one, Object other) {
    if (one instanceof NamedList<?> first && other instanceof NamedList<?> second) {
      NamedList<Object> both = new SimpleOrderedMap<>();
      first.forEach(
          (key, value) ->
              both.add(
                  key,
                  value == null || second.get(key) == null
                      ? value == null ? second.get(key) : value
                      : merge(key, value, second.get(key))));
      second.forEach(
          (key, value) -> {
            if (first.indexOf(key, 0) < 0) {
              both.add(key, value);
            }
          });
      if (first.get("language") != null
          && second.get("language") != null
          && !first.get("language").equals(second.get("language"))) {
        both.remove(ClirSection.LANGUAGES);
        both.add(
            ClirSection.LANGUAGES,
            merge(
                "",
                Objects.<Object>requireNonNullElse(
                    first.get(ClirSection.LANGUAGES), List.of(first.get("language"))),
                List.of(second.get("language"))));
      }
      return both;
    } else if (one instanceof List<?> first && other instanceof List<?> second) {
      Map<Object, Object> items = new LinkedHashMap<>();
      Stream.concat(first.stream(), second.stream())
          .forEach(item -> items.merge(identityOf(item), item, (a, b) -> merge(name, a, b)));
      return List.copyOf(items.values());
    } else if (one instanceof Map<?, ?> first && other instanceof Map<?, ?> second) {
      Map<Object, Object> both = new LinkedHashMap<>(first);
      second.forEach(both::putIfAbsent);
      return both;
    }
    return name.equals("searched") && other.equals(true) ? other : one;
  }

  /**
   * Words are the same if their text and kind are, and translations if their text and origin are.
   */
  private static Object identityOf(Object item) {
    return item instanceof NamedList<?> entry
        ? Stream.of("source", "from", "kind", "text", "origin")
            .map(entry::get)
            .map(String::valueOf)
            .toList()
        : item;
  }
}
