package org.popsheet.system.calc;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.XComponent;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XStringSubstitution;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.Uno;

/** A running headless Calc, which stops when it is closed or when this JVM ends. */
public final class Calc implements AutoCloseable {
  /** How long Calc has to stop by itself before it is killed. */
  private static final int SHUTDOWN_SECONDS = 10;

  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration STARTUP_TIMEOUT = Duration.ofMinutes(3);
  private static final Map<CalcSetup, Calc> SHARED = new HashMap<>();

  private final Process process;
  private final Runnable cleanup;
  private volatile @Nullable XComponentContext context;

  private Calc(Process process, Runnable cleanup) {
    this.process = process;
    this.cleanup = cleanup;
  }

  /** The shared English Calc with the add-in. Close its documents, never it. */
  public static Calc withAddIn() {
    return shared(CalcSetup.addIn());
  }

  /** The shared English Calc without the add-in. Close its documents, never it. */
  public static Calc withoutAddIn() {
    return shared(CalcSetup.plain());
  }

  /** The one Calc of a kind in this JVM, started on first use, and again if it has died. */
  public static synchronized Calc shared(CalcSetup setup) {
    return SHARED.compute(
        setup, (kind, calc) -> calc != null && calc.process.isAlive() ? calc : start(kind));
  }

  /** Starts a Calc of the caller's own, in a profile that is deleted when it stops. */
  public static Calc start(CalcSetup setup) {
    Profile profile = Profile.of(setup);
    try {
      return call(() -> start(profile, profile::close));
    } catch (RuntimeException e) {
      profile.close();
      throw e;
    }
  }

  /** Starts a Calc in a profile that outlives it. */
  public static Calc start(Profile profile) {
    return call(() -> start(profile, () -> {}));
  }

  private static Calc start(Profile profile, Runnable cleanup) throws Exception {
    String address;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "socket,host=" + LOOPBACK + ",port=" + free.getLocalPort() + ",tcpNoDelay=1;urp;";
    }
    List<String> command =
        List.of(Processes.find("soffice"), "--headless", "--norestore", "--accept=" + address);
    Calc calc = new Calc(profile.launch(command), cleanup);
    Runtime.getRuntime().addShutdownHook(new Thread(calc::close));
    try {
      calc.context = calc.connect(address, profile);
      return calc;
    } catch (Exception e) {
      calc.close();
      throw e;
    }
  }

  private XComponentContext connect(String address, Profile profile) throws Exception {
    XUnoUrlResolver resolver =
        UnoUrlResolver.create(Bootstrap.createInitialComponentContext((Map<String, Object>) null));
    Instant deadline = Instant.now().plus(STARTUP_TIMEOUT);
    while (Instant.now().isBefore(deadline) && !Processes.ends(process, 1)) {
      try {
        Object remote = resolver.resolve("uno:" + address + "StarOffice.ComponentContext");
        XComponentContext found = as(XComponentContext.class, remote);
        // Another office could have taken the port between our choosing it and Calc's start.
        Object paths = service(found, "com.sun.star.util.PathSubstitution");
        String user = as(XStringSubstitution.class, paths).getSubstituteVariableValue("$(user)");
        if (!user.contains(profile.name())) {
          break;
        }
        return found;
      } catch (NoConnectException | com.sun.star.lang.DisposedException stillStarting) {
        // Try again after the next wait.
      }
    }
    throw new IllegalStateException("Calc did not start:\n" + profile.log());
  }

  /** Makes an empty workbook. */
  public Document create() {
    return load("private:factory/scalc", Map.of());
  }

  /** Opens a file, with the values cached in it. */
  public Document open(Path file) {
    return load(file.toUri().toString(), Map.of());
  }

  /** Opens a file that has a password. */
  public Document open(Path file, String password) {
    return load(file.toUri().toString(), Map.of("Password", password));
  }

  /** Makes an empty workbook in a window that counts as seen, as the warning bars need. */
  public Document createInWindow() {
    return load("private:factory/scalc", Map.of("Hidden", false));
  }

  /** Opens a file in such a window. */
  public Document openInWindow(Path file) {
    return load(file.toUri().toString(), Map.of("Hidden", false));
  }

  private Document load(String url, Map<String, Object> extraOptions) {
    Map<String, Object> options = new HashMap<>(extraOptions);
    options.putIfAbsent("Hidden", true);
    XComponentLoader loader = as(XComponentLoader.class, desktop());
    XComponent loaded =
        call(() -> loader.loadComponentFromURL(url, "_blank", 0, Uno.options(options)));
    return new Document(Objects.requireNonNull(loaded, "Calc could not open " + url));
  }

  public XDesktop desktop() {
    return as(XDesktop.class, service("com.sun.star.frame.Desktop"));
  }

  /** Whether Calc has loaded a Java virtual machine. It reads Linux's /proc. */
  public boolean runsJava() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .map(one -> Path.of("/proc", String.valueOf(one.pid()), "maps"))
        .anyMatch(maps -> call(() -> Files.readString(maps)).contains("/libjvm.so"));
  }

  /** Makes a UNO service inside Calc. */
  public Object service(String name) {
    return service(Objects.requireNonNull(context, "Calc has stopped"), name);
  }

  private static Object service(XComponentContext context, String name) {
    return call(() -> context.getServiceManager().createInstanceWithContext(name, context));
  }

  @Override
  public synchronized void close() {
    if (context != null && process.isAlive()) {
      // On a thread of its own, so that a Calc that has hung cannot hold up the kill.
      Thread request = new Thread(() -> desktop().terminate());
      request.setDaemon(true);
      request.setUncaughtExceptionHandler((thread, bridgeGone) -> {});
      request.start();
      Processes.ends(process, SHUTDOWN_SECONDS);
    }
    context = null;
    Processes.kill(process);
    cleanup.run();
  }
}
