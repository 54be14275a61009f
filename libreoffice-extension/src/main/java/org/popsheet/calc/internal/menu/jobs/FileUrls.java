package org.popsheet.calc.internal.menu.jobs;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Converts between Java's paths and the URLs by which Calc knows files. */
public final class FileUrls {
  private FileUrls() {}

  public static String url(Path path) {
    URI uri = path.toAbsolutePath().normalize().toUri();
    return uri.toASCIIString();
  }

  /** Empty for an unsaved document, and for one on a server. */
  public static Optional<Path> path(String url) {
    try {
      return url.startsWith("file:") ? Optional.of(Path.of(URI.create(url))) : Optional.empty();
    } catch (IllegalArgumentException notLocal) {
      return Optional.empty();
    }
  }
}
