package dev.dragoman.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Standard output, which ends the command when its reader has gone, as after {@code | head}. */
final class StandardOutput extends FileOutputStream {
  private static final int TYPE_BITS = 0xF000;
  private static final Set<Integer> PIPE_OR_SOCKET = Set.of(0x1000, 0xC000);

  /** Unchecked, so that it passes through a PrintWriter, which hides other failures. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ReaderGone(IOException cause) {
      super(cause);
    }
  }

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (isPipe() || String.valueOf(e.getMessage()).contains("pipe")) {
        throw new ReaderGone(e);
      }
      throw e;
    }
  }

  /** The system's message is in the user's language, so it alone will not do. */
  private static boolean isPipe() {
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && PIPE_OR_SOCKET.contains(mode & TYPE_BITS);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
