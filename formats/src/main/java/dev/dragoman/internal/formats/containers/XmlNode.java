package dev.dragoman.internal.formats.containers;

import dev.dragoman.internal.io.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A small part of a streamed XML file, such as a unit or a paragraph. Names have no prefixes.
 *
 * @param name the element's name; empty for text
 * @param value the characters, if it is text
 */
public record XmlNode(
    String name, Map<String, String> attributes, List<XmlNode> children, String value) {
  private static final int MAX_NODES = 2_000_000;

  /** Reads the element that the parser is at, to its end. */
  public static XmlNode read(XMLStreamReader xml) throws XMLStreamException {
    Deque<XmlNode> open = new ArrayDeque<>(List.of(element(xml)));
    for (long nodes = 0, characters = 0;
        nodes < MAX_NODES && characters < TextFile.MAX_LINE_LENGTH;
        nodes++) {
      int event = xml.next();
      if (xml.isStartElement()) {
        XmlNode child = element(xml);
        open.element().children.add(child);
        open.push(child);
      } else if (xml.isEndElement()) {
        XmlNode closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
      } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
        characters += xml.getTextLength();
        open.element().children.add(new XmlNode("", Map.of(), List.of(), xml.getText()));
      }
    }
    throw new XMLStreamException(
        "one <"
            + open.getLast().name
            + "> is over the limit of "
            + MAX_NODES
            + " nodes or "
            + TextFile.MAX_LINE_LENGTH
            + " characters.");
  }

  /** The element that the parser is at, without what is inside. */
  public static XmlNode element(XMLStreamReader xml) {
    Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return new XmlNode(xml.getLocalName(), attributes, new ArrayList<>(), "");
  }

  /** The first of these attributes that is there, or "". */
  public String attribute(String... names) {
    return Stream.of(names).map(attributes::get).filter(Objects::nonNull).findFirst().orElse("");
  }

  public Optional<XmlNode> child(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  /** The outermost elements below this one that have one of the names. */
  public List<XmlNode> find(String... names) {
    List<XmlNode> found = new ArrayList<>();
    for (XmlNode child : children) {
      found.addAll(Arrays.asList(names).contains(child.name) ? List.of(child) : child.find(names));
    }
    return found;
  }

  /** All the text inside. */
  public String text() {
    return text(node -> null);
  }

  /** The text inside, with what the function gives in place of an element, unless that is null. */
  public String text(Function<XmlNode, @Nullable String> replacement) {
    StringBuilder text = new StringBuilder();
    for (XmlNode child : children) {
      String own = child.name.isEmpty() ? child.value : replacement.apply(child);
      text.append(own != null ? own : child.text(replacement));
    }
    return text.toString();
  }
}
