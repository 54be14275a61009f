package org.popsheet.system.calc;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds what the build made, from any folder of the checkout. */
public final class BuildOutputs {
  private BuildOutputs() {}

  /** The add-in. */
  public static Path oxt() {
    return find("libreoffice-extension/target/popsheet.oxt");
  }

  /** The batch tool. */
  public static Path jar() {
    return find("poi-tool/target/popsheet.jar");
  }

  private static Path find(String file) {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(file))) {
        return folder.resolve(file);
      }
    }
    throw new IllegalStateException(file + " is missing; run mvn package in the project's root.");
  }
}
