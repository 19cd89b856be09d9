package dev.dragoman.internal.formats.dictionaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.formats.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThesauriTest {
  private Samples samples;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static final String PREFIXES =
      """
      # Baking
      @prefix s: <http://www.w3.org/2004/02/skos/core#> .
      PREFIX xl: <http://www.w3.org/2008/05/skos-xl#>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PREFIXES
            + "<a> s:prefLabel 'oven'@en-GB, 'four'@fr; s:altLabel 'kiln'@en. <all> a"
            + " s:ConceptScheme; s:prefLabel 'Baking'@en, 'Backen'@de. <a> s:prefLabel 'Ofen'@de.",
        PREFIXES
            + "<l> xl:literalForm 'oven'@en. <a> xl:prefLabel <l>, [xl:literalForm 'Ofen'@de];"
            + " xl:altLabel [xl:literalForm 'kiln'@en].",
        """
        <urn:a> <http://www.w3.org/2004/02/skos/core#prefLabel> "oven"@en .
        <urn:a> <http://www.w3.org/2004/02/skos/core#altLabel> "kiln"@en .
        <urn:a> <http://www.w3.org/2004/02/skos/core#prefLabel> "Ofen"@de .
        """,
        """
        <?xml version="1.0"?><!DOCTYPE r:RDF [<!ENTITY s "http://www.w3.org/2004/02/skos/core#">]>
        <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="&s;" xml:lang="en">
        <r:Description r:about="a"><prefLabel>oven</prefLabel><altLabel>kiln</altLabel>
        <prefLabel xml:lang="de">Ofen</prefLabel></r:Description></r:RDF>
        """,
        "uri,altLabel_en,prefLabel_de,prefLabel_en\nurn:a,kiln,Ofen,oven\n",
        "id;skos:prefLabel@en;skos:prefLabel@de;skos:altLabel@en;skos:altLabel@de\n"
            + "1;oven;Ofen;kiln|oven;\n",
        "Preferred label (en)\tPreferred label (de)\tAlternative labels (en)\noven\tOfen\tkiln\n",
        "oven / kiln\tOfen\n"
      })
  void eachLabelIsATermOfItsConcept(String text) throws IOException {
    assertThat(samples.entries(samples.write("thesaurus", text)))
        .containsExactly("oven=Ofen", "kiln=Ofen");
    assertThat(samples.warnings).isEmpty();
  }

  @Test
  void deprecatedConceptsAreCounted() throws IOException {
    String text =
        PREFIXES
            + "<a> s:prefLabel 'oven'@en, 'Ofen'@de.\n"
            + "<b> s:prefLabel 'bread'@en, 'Brot'@de; <http://www.w3.org/2002/07/owl#deprecated>"
            + " true.";
    assertThat(samples.entries(samples.write("a.ttl", text))).containsExactly("oven=Ofen");
    assertThat(samples.warnings)
        .singleElement()
        .asString()
        .contains("deprecated concepts (line 5)");
  }

  @Test
  void nothingOutsideTheFileIsLoaded() throws IOException {
    String text =
        """
        <?xml version="1.0"?><!DOCTYPE r:RDF [<!ENTITY x SYSTEM "%s">]>
        <r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2004/02/skos/core#">
        <Concept><prefLabel xml:lang="en">oven&x;</prefLabel><prefLabel xml:lang="de">Ofen</prefLabel></Concept></r:RDF>
        """
            .formatted(samples.write("outside.txt", "door").toUri());
    assertThat(samples.entries(samples.write("a.rdf", text))).containsExactly("oven=Ofen");
  }

  @Test
  void aSlashPartsTermsOnlyBetweenWords() throws IOException {
    assertThat(
            samples.entries(
                samples.write(
                    "a.tsv",
                    "shelf\tRegal / Brett\n"
                        + "input / output\tEingabe / Ausgabe\n"
                        + "input / output device\tEin- / Ausgabegerät\n"
                        + "km / h\tStundenkilometer\n"
                        + "and/or\tund/oder\n")))
        .containsExactly(
            "shelf=Regal",
            "shelf=Brett",
            "input=Eingabe",
            "output=Ausgabe",
            "input / output device=Ein- / Ausgabegerät",
            "km / h=Stundenkilometer",
            "and/or=und/oder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "#VALUE!", "#NAME?", "Err:502", "NaN"})
  void aFailedFormulaIsNoHeading(String weight) {
    for (String header : List.of("", "en,de,weight\n")) {
      assertThatThrownBy(
              () ->
                  samples.entries(
                      samples.write(
                          "a.csv",
                          header + "oven,Ofen," + weight + "\nbread,Brot,1\nflour,Mehl,2\n")))
          .hasMessageContaining("the weight '" + weight);
    }
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(
            () -> samples.entries(samples.write("a.ttl", PREFIXES + "<a> q:label 'oven'.")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 4");
    assertThatThrownBy(
            () -> samples.entries(samples.write("a.ttl", PREFIXES + "<a> s:note 'oven'.")))
        .hasMessageContaining("no SKOS labels");
    assertThatThrownBy(
            () ->
                samples.entries(
                    samples.write("a.csv", "uri,prefLabel_en,altLabel_en\nurn:a,oven,kiln\n")))
        .hasMessageContaining("prefLabel@de");
  }
}
