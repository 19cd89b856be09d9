package dev.dragoman.translation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderListingTest {
  @TempDir Path folder;

  @Test
  void aChangeIsSeenAtOnceThoughTheFolderIsNotListedEachTime() throws IOException {
    FolderListing listing = new FolderListing(folder);
    Files.createFile(folder.resolve("en-de.pack"));
    // A stamp this fresh could hide a second change.
    assertThat(listing.current()).isNotSameAs(listing.current());

    Files.setLastModifiedTime(folder, FileTime.from(Instant.now().minusSeconds(60)));
    List<FolderListing.Snapshot> several =
        List.of(listing.current(), listing.current(), listing.current());
    assertThat(several.stream().map(FolderListing.Snapshot::taken).distinct()).hasSizeLessThan(3);

    Files.move(folder.resolve("en-de.pack"), folder.resolve("en-fr.pack"));
    assertThat(listing.current().routes().pairs()).containsExactly(LanguagePair.parse("en-fr"));
  }

  @Test
  void aFolderThatIsNotThereHasNoPacks() throws IOException {
    assertThat(new FolderListing(folder.resolve("none")).current().names()).isEmpty();
  }
}
