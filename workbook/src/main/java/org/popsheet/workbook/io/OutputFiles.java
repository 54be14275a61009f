package org.popsheet.workbook.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Texts;

/**
 * Writes the files of one command, each whole or not at all. Whatever goes wrong is a {@link
 * Refusal} naming the file. Safe for many threads.
 */
public final class OutputFiles {
  /** What a file is to hold. It may close the stream or leave it open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final Texts TEXTS = Texts.of(OutputFiles.class, "io");

  private final boolean force;
  private final Set<Object> sources;

  /** With {@code force} an existing file is replaced, unless it is one of the {@code sources}. */
  public OutputFiles(boolean force, Collection<Path> sources) {
    this.force = force;
    this.sources =
        sources.stream().flatMap(file -> identity(file).stream()).collect(Collectors.toSet());
  }

  /** Refuses a file that may not be written, before any work is done for it. */
  public void check(Path target) {
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (identity(target).filter(sources::contains).isPresent()) {
      throw Refusal.of(TEXTS, "source", FileNames.show(target));
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw Refusal.of(TEXTS, "notFile", FileNames.show(target));
    }
    if (!force) {
      throw exists(target);
    }
  }

  /** Refuses a folder that cannot be made or written to. It makes nothing. */
  public static void checkFolder(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && !existing.toString().isEmpty()) {
      existing = Objects.requireNonNullElse(existing.getParent(), Path.of(""));
    }
    String shown = FileNames.show(existing.toString().isEmpty() ? Path.of(".") : existing);
    if (!Files.isDirectory(existing)) {
      throw Refusal.of(TEXTS, "notFolder", shown);
    }
    if (!Files.isWritable(existing)) {
      throw Refusal.of(TEXTS, "readOnly", shown);
    }
  }

  /** Writes a file, making its folder if need be. */
  public void write(Path target, Content content) {
    check(target);
    try {
      Path folder = target.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        checkFolder(folder);
        Files.createDirectories(folder);
      }
      try (PendingFile file = new PendingFile(target)) {
        content.writeTo(new NonClosingStream(file.out()));
        file.commit(force);
      }
    } catch (FileAlreadyExistsException e) {
      throw exists(target);
    } catch (IOException e) {
      throw unwritable(target, e);
    } catch (UncheckedIOException e) {
      throw unwritable(target, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Refusal exists(Path target) {
    return new Refusal(
        Advice.of(
            new Advice.Choice(Advice.Option.FORCE, List.of()),
            TEXTS,
            "exists",
            FileNames.show(target)));
  }

  private static Refusal unwritable(Path target, IOException e) {
    return Refusal.of(TEXTS, "unwritable", FileNames.show(target), FailureMessages.cause(e));
  }

  /** The same for every path to one file, through links or in another case. */
  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key != null ? key : file.toRealPath());
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private static final class NonClosingStream extends FilterOutputStream {
    NonClosingStream(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() {}
  }
}
