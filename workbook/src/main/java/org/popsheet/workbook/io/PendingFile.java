package org.popsheet.workbook.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file being written under a hidden name beside its own, which it takes only once it is whole.
 */
final class PendingFile implements Closeable {
  /** Guards itself and {@link #stopping}. */
  private static final Set<Path> UNFINISHED = new HashSet<>();

  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::removeUnfinished));
  }

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream out;

  PendingFile(Path target) throws IOException {
    this.target = target;
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".popsheet-" + random + ".tmp");
    synchronized (UNFINISHED) {
      if (stopping) {
        throw new InterruptedIOException("interrupted");
      }
      channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      UNFINISHED.add(temporary);
    }
    out = new BufferedOutputStream(Channels.newOutputStream(channel));
  }

  OutputStream out() {
    return out;
  }

  void commit(boolean replace) throws IOException {
    out.flush();
    if (replace && Files.exists(target)) {
      // Or a power cut could leave neither the old file nor the new.
      channel.force(false);
    }
    channel.close();
    if (replace) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(temporary, target);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(temporary);
    } finally {
      synchronized (UNFINISHED) {
        UNFINISHED.remove(temporary);
      }
    }
  }

  private static void removeUnfinished() {
    synchronized (UNFINISHED) {
      stopping = true;
      for (Path temporary : UNFINISHED) {
        try {
          Files.deleteIfExists(temporary);
        } catch (IOException e) {
          // The process is ending, and what is left is hidden and is no workbook.
        }
      }
    }
  }
}
