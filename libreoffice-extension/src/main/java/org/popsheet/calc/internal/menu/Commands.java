package org.popsheet.calc.internal.menu;

import java.util.List;
import java.util.function.Supplier;
import org.popsheet.calc.internal.dialog.Command;
import org.popsheet.calc.internal.explain.ExplainCommand;
import org.popsheet.calc.internal.menu.check.CheckCommand;
import org.popsheet.calc.internal.menu.classroom.GradeCommand;
import org.popsheet.calc.internal.menu.classroom.HandoutCommand;
import org.popsheet.calc.internal.menu.fill.FillCommand;
import org.popsheet.calc.internal.menu.insert.InsertCommand;
import org.popsheet.calc.internal.menu.portable.PortableCommand;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/** The list of the menu's commands. */
public final class Commands {
  public static final Texts LABELS = Texts.of(Commands.class, "labels");

  /** The command that opens a worksheet is this, followed by the worksheet's name. */
  public static final String NEW = "new/";

  /** In the menu's order. */
  public static final List<Entry> ALL =
      List.of(
          new Entry("fill", FillCommand::new),
          new Entry("portable", PortableCommand::new),
          new Entry("handout", HandoutCommand::new),
          new Entry("grade", GradeCommand::new),
          new Entry("insert", InsertCommand::new),
          new Entry("explain", ExplainCommand::new),
          new Entry("check", CheckCommand::new),
          new Entry("reference", ReferenceCommand::new));

  /** A command, under the name that ends its URL and is the key of its label. */
  public record Entry(String name, Supplier<Command> command) {
    public Message label() {
      return LABELS.get(name);
    }
  }

  private Commands() {}

  static Command named(String name) {
    if (name.startsWith(NEW)) {
      return new NewWorksheet(name.substring(NEW.length()));
    }
    return ALL.stream().filter(e -> e.name().equals(name)).findAny().orElseThrow().command().get();
  }
}
