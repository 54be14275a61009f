package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.awt.XTopWindow;
import com.sun.star.frame.XFrame;
import com.sun.star.frame.XFrames;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import com.sun.star.frame.theDesktop;
import com.sun.star.io.SequenceInputStream;
import com.sun.star.lang.XComponent;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.CalcWindow;

/** Opens in Calc what a job has made. Each method gives the window that it is shown in. */
public final class Documents {
  private Documents() {}

  /** Opens a file. If an earlier version of it is open, Calc is asked to reload that. */
  public static CalcWindow open(CalcWindow from, Path file) {
    Optional<XFrame> stale =
        windows(from)
            .filter(open -> FileUrls.path(open.model().getURL()).equals(Optional.of(file)))
            .map(CalcWindow::frame)
            .findFirst();
    if (stale.isEmpty()) {
      return load(from, FileUrls.url(file), Map.of());
    }
    XFrame frame = stale.get();
    CalcWindow window = new CalcWindow(from.context(), frame, from.language());
    window.dispatch(".uno:Reload");
    as(XTopWindow.class, frame.getContainerWindow()).toFront();
    return window;
  }

  /** Opens an .xlsx as a new document, which has no file until the user saves it. */
  public static CalcWindow openUnsaved(CalcWindow from, byte[] xlsx, String title) {
    CalcWindow opened =
        load(
            from,
            "private:stream",
            Map.of(
                "InputStream",
                SequenceInputStream.createStreamFromSequence(from.context(), xlsx),
                "FilterName",
                DocumentSnapshot.XLSX_FILTER,
                "AsTemplate",
                true));
    as(XTitle.class, opened.model()).setTitle(title);
    return opened;
  }

  private static CalcWindow load(CalcWindow from, String url, Map<String, Object> options) {
    XComponent loaded =
        call(
            () ->
                theDesktop
                    .get(from.context())
                    .loadComponentFromURL(url, "_blank", 0, Uno.options(options)));
    XFrame frame =
        as(XModel.class, Objects.requireNonNull(loaded, url)).getCurrentController().getFrame();
    return new CalcWindow(from.context(), frame, from.language());
  }

  /** The window itself, or another of Calc's if it has been closed meanwhile. */
  static Optional<CalcWindow> frontWindow(CalcWindow window) {
    return windows(window)
        .max(Comparator.comparing(open -> UnoRuntime.areSame(open.frame(), window.frame())));
  }

  private static Stream<CalcWindow> windows(CalcWindow any) {
    XFrames frames = theDesktop.get(any.context()).getFrames();
    return IntStream.range(0, frames.getCount())
        .mapToObj(i -> as(XFrame.class, call(() -> frames.getByIndex(i))))
        .filter(frame -> frame.getController() != null && frame.getController().getModel() != null)
        .map(frame -> new CalcWindow(any.context(), frame, any.language()));
  }
}
