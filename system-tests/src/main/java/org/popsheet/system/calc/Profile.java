package org.popsheet.system.calc;

import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A throw-away LibreOffice user profile, so that the machine's own is never touched. */
public final class Profile implements AutoCloseable {
  /** Long enough for a busy machine; it only has to end a run that has hung. */
  private static final int UNOPKG_TIMEOUT_SECONDS = 300;

  private static final String UNPRIVILEGED_USER = "nobody";

  private static final String SETTINGS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <oor:items xmlns:oor="http://openoffice.org/2001/registry">
      <item oor:path="/org.openoffice.Setup/L10N">
        <prop oor:name="ooLocale"><value>${language}</value></prop>
        <prop oor:name="ooSetupSystemLocale"><value>${locale}</value></prop>
      </item>
      <item oor:path="/org.openoffice.Office.Linguistic/General">
        <prop oor:name="UILocale"><value>${language}</value></prop>
        <prop oor:name="DefaultLocale"><value>${locale}</value></prop>
      </item>
      <item oor:path="/org.openoffice.Office.Common/Misc">
        <prop oor:name="UseLocking"><value>false</value></prop>
      </item>
      </oor:items>
      """;

  private final Path home;

  private Profile(Path home) {
    this.home = home;
  }

  /** Makes a profile with a setup's languages and extensions. */
  public static Profile of(CalcSetup setup) {
    Profile profile = new Profile(call(() -> Files.createTempDirectory("popsheet-calc")));
    try {
      Path user = call(() -> Files.createDirectories(profile.home.resolve("profile/user")));
      String settings =
          SETTINGS.replace("${language}", setup.language()).replace("${locale}", setup.locale());
      run(() -> Files.writeString(user.resolve("registrymodifications.xcu"), settings));
      setup.extensions().forEach(profile::install);
      return profile;
    } catch (RuntimeException e) {
      profile.close();
      throw e;
    }
  }

  /** Installs an extension, over any earlier copy. */
  public void install(Path oxt) {
    // A copy, since the checkout may be closed to the user that unopkg runs as.
    Path copy = home.resolve(oxt.getFileName());
    run(() -> Files.copy(oxt, copy, StandardCopyOption.REPLACE_EXISTING));
    unopkg("add", "--force", copy.toString());
  }

  /** Runs unopkg on this profile, while no Calc is using it, and returns what it printed. */
  public String unopkg(String... arguments) {
    return call(() -> unopkg(List.of(arguments)));
  }

  private String unopkg(List<String> arguments) throws IOException {
    UserPrincipal originalOwner = Files.getOwner(home);
    List<String> command = new ArrayList<>();
    // For root, unopkg installs only machine-wide, so the profile is lent to another user.
    if (originalOwner.getName().equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=" + UNPRIVILEGED_USER, "--regid=65534"));
      command.add("--clear-groups");
      setOwner(
          home.getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName(UNPRIVILEGED_USER));
    }
    command.add(Processes.find("unopkg"));
    command.addAll(arguments);
    Process process = launch(command);
    try {
      if (!Processes.ends(process, UNOPKG_TIMEOUT_SECONDS) || process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + log());
      }
      return log();
    } finally {
      Processes.kill(process);
      setOwner(originalOwner);
    }
  }

  /** Starts one of LibreOffice's programs on this profile. */
  Process launch(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command));
    builder.command().add("-env:UserInstallation=" + home.toUri() + "profile");
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("TMPDIR", home.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("log").toFile())
        .start();
  }

  /** The folder's name, which no other profile has. */
  String name() {
    return home.getFileName().toString();
  }

  /** What the last program printed. */
  String log() throws IOException {
    return new String(Files.readAllBytes(home.resolve("log")), StandardCharsets.UTF_8);
  }

  private void setOwner(UserPrincipal owner) throws IOException {
    for (Path file : files()) {
      Files.getFileAttributeView(file, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS)
          .setOwner(owner);
    }
  }

  /** Everything in the profile, each folder after what it holds. */
  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }

  @Override
  public void close() {
    if (Files.exists(home)) {
      call(this::files).forEach(file -> run(() -> Files.deleteIfExists(file)));
    }
  }
}
