package dev.dragoman.internal.formats.gettext;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.ArgType;
import com.ibm.icu.text.MessagePatternUtil;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import com.ibm.icu.text.MessagePatternUtil.MessageContentsNode;
import com.ibm.icu.text.MessagePatternUtil.MessageNode;
import com.ibm.icu.text.MessagePatternUtil.TextNode;
import com.ibm.icu.text.MessagePatternUtil.VariantNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out the branches of ICU's plural and select messages. */
public final class Branches {
  private static final Pattern CHOICE =
      Pattern.compile("\\{\\s*+[\\w.]++\\s*+,\\s*+(plural|select|selectordinal)\\s*+,");

  /** Angular's placeholder, which ICU does not know; not a branch that holds only an argument. */
  private static final Pattern INTERPOLATION =
      Pattern.compile("(?<![,}]\\s{0,40}[=\\w]{1,40}\\s{0,40})\\{\\{[^{}]*+}}");

  private static final int MAX_BRACES = 500;

  /** A message and its translation. */
  public record Pair(String original, String translation) {}

  private Branches() {}

  /**
   * A pair for each branch of either side, or the two texts themselves if they have none. Where the
   * syntax is broken, it is one pair of empty texts, which is counted as skipped.
   */
  public static List<Pair> of(String original, String translation) {
    if (!CHOICE.matcher(original).find() && !CHOICE.matcher(translation).find()) {
      return List.of(new Pair(original, translation));
    }
    MessageNode first = parse(original).orElse(null);
    MessageNode second = parse(translation).orElse(null);
    if (first == null || second == null) {
      return List.of(new Pair("", ""));
    }
    Set<Map<String, String>> choices = new LinkedHashSet<>();
    collect(first, Map.of(), choices);
    collect(second, Map.of(), choices);
    Set<Pair> pairs = new LinkedHashSet<>();
    for (Map<String, String> choice : choices) {
      text(first, choice)
          .flatMap(one -> text(second, choice).map(other -> new Pair(one, other)))
          .ifPresent(pairs::add);
    }
    return pairs.isEmpty() ? List.of(new Pair("", "")) : List.copyOf(pairs);
  }

  private static Optional<MessageNode> parse(String message) {
    if (message.chars().filter(c -> c == '{').count() > MAX_BRACES) {
      return Optional.empty();
    }
    // To ICU an apostrophe quotes syntax, but translators mean the one of "l'{item}".
    String pattern = INTERPOLATION.matcher(message).replaceAll(" ").replaceAll("'+", "''");
    try {
      return Optional.of(MessagePatternUtil.buildMessageNode(new MessagePattern(pattern)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException broken) {
      return Optional.empty();
    }
  }

  private static List<VariantNode> variants(MessageContentsNode node) {
    return node instanceof ArgNode argument
            && argument.getComplexStyle() != null
            && argument.getArgType() != ArgType.CHOICE
        ? argument.getComplexStyle().getVariants()
        : List.of();
  }

  /** For each branch, the selectors that lead to it, by the names of their arguments. */
  private static void collect(
      MessageNode message, Map<String, String> path, Set<Map<String, String>> choices) {
    for (MessageContentsNode node : message.getContents()) {
      for (VariantNode variant : variants(node)) {
        Map<String, String> longer = new HashMap<>(path);
        longer.put(((ArgNode) node).getName(), variant.getSelector());
        choices.add(longer);
        collect(variant.getMessage(), longer, choices);
      }
    }
  }

  private static Optional<String> text(MessageNode message, Map<String, String> choice) {
    StringBuilder text = new StringBuilder();
    for (MessageContentsNode node : message.getContents()) {
      Optional<String> part =
          variants(node).isEmpty()
              ? Optional.of(node instanceof TextNode words ? words.getText() : " ")
              : chosen(variants(node), choice.getOrDefault(((ArgNode) node).getName(), "other"))
                  .flatMap(variant -> text(variant.getMessage(), choice));
      if (part.isEmpty()) {
        return part;
      }
      text.append(part.get());
    }
    return Optional.of(text.toString());
  }

  /** Languages differ in their plural forms, but "other" does not translate "=0 {no tickets}". */
  private static Optional<VariantNode> chosen(List<VariantNode> variants, String selector) {
    Stream<String> selectors =
        switch (selector) {
          case "=1" -> Stream.of("=1", "one");
          case "one" -> Stream.of("one", "=1", "other");
          default -> selector.startsWith("=") ? Stream.of(selector) : Stream.of(selector, "other");
        };
    return selectors
        .flatMap(each -> variants.stream().filter(variant -> variant.getSelector().equals(each)))
        .findFirst();
  }
}
