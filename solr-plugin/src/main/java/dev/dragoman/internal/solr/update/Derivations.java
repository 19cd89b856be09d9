package dev.dragoman.internal.solr.update;

import dev.dragoman.analysis.BadInputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;

/**
 * What routing has added to a document. It is listed in the field {@code _copies_}, so that an
 * atomic update, which hands back the whole stored document, can make it anew. An entry is {@code
 * text_de 1f3a} for a copy with a hash of its values, or {@code lang=de} for a guess. Documents of
 * older releases have only the copies' names.
 */
public final class Derivations {
  public static final String FIELD = "_copies_";

  private Derivations() {}

  public static void noteCopy(SolrInputDocument document, String name) {
    document.addField(FIELD, name + " " + hashOf(document, name));
  }

  public static void noteGuess(SolrInputDocument document, String name) {
    document.addField(FIELD, name + "=" + document.getFieldValue(name));
  }

  /**
   * Removes the copies, and a guess that the update has not overruled.
   *
   * @throws BadInputException if the update has changed a copy, which would be lost
   */
  public static void remove(SolrInputDocument document) {
    SolrInputField entries = document.removeField(FIELD);
    if (entries == null) {
      return;
    }
    for (Object entry : entries) {
      String[] guess = entry.toString().split("=", 2);
      String[] copy = entry.toString().split(" ", 2);
      if (guess.length == 2) {
        if (guess[1].equals(document.getFieldValue(guess[0]))) {
          document.removeField(guess[0]);
        }
      } else if (copy.length == 2 && !copy[1].equals(hashOf(document, copy[0]))) {
        String source = copy[0].substring(0, copy[0].lastIndexOf('_'));
        throw new BadInputException(
            copy[0]
                + " is a copy of "
                + source
                + ", and is made anew with each update. Change "
                + source
                + " instead.");
      } else {
        document.removeField(copy[0]);
      }
    }
  }

  /** Has an atomic update that states a field's value remove the note that it was a guess. */
  public static void forgetGuess(SolrInputDocument update, String name) {
    update.setField(FIELD, Map.of("removeregex", Pattern.quote(name) + "=.*"));
  }

  private static String hashOf(SolrInputDocument document, String name) {
    Collection<Object> values =
        Objects.requireNonNullElse(document.getFieldValues(name), List.of());
    return Integer.toHexString(values.stream().map(String::valueOf).toList().hashCode());
  }
}
