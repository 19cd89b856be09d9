package dev.dragoman.cli.learn;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Follows the hreflang links of saved pages, whose addresses end in the paths of their files. */
final class Alternates {
  private record Link(String from, int side, String address) {}

  private final List<Link> links = new ArrayList<>();

  /** Notes a page's link to the pair's first language (0), its second (1) or another. */
  void add(String from, int side, String address) {
    links.add(new Link(from, side, address));
  }

  /** The ids of the pages that are linked, in either direction. */
  Map<String, String> secondByFirst(Set<String> firsts, Set<String> seconds) {
    List<Map<String, String>> byPath = Stream.of(firsts, seconds).map(Alternates::byPath).toList();
    Map<String, String> linked = new HashMap<>();
    for (Link link : links) {
      if (link.side >= 0 && (link.side == 0 ? seconds : firsts).contains(link.from)) {
        endings(pathOf(link))
            .map(byPath.get(link.side)::get)
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(
                to ->
                    linked.putIfAbsent(
                        link.side == 0 ? to : link.from, link.side == 0 ? link.from : to));
      }
    }
    return linked;
  }

  private static Map<String, String> byPath(Set<String> ids) {
    Map<String, String> byPath = new HashMap<>();
    ids.forEach(id -> endings(id).limit(2).forEach(path -> byPath.putIfAbsent(path, id)));
    return byPath;
  }

  private static String pathOf(Link link) {
    try {
      return Objects.requireNonNullElse(
          new URI(null, null, "/" + link.from, null)
              .resolve(new URI(link.address.strip().replace(" ", "%20")))
              .getPath(),
          "");
    } catch (URISyntaxException broken) {
      return "";
    }
  }

  /** The path, and what is left as each of its leading folders is dropped. */
  private static Stream<String> endings(String path) {
    String plain = path.replaceFirst("(/index)?(\\.x?html?)?/?$", "");
    return Stream.iterate(
        plain,
        rest -> !rest.isEmpty(),
        rest -> rest.contains("/") ? rest.substring(rest.indexOf('/') + 1) : "");
  }
}
