package org.popsheet.workbook.jobs;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;

/** A monitor that keeps a job's notes and problems, to be shown once it has ended. */
public class MessageCollector implements JobMonitor {
  private final List<Message> notes = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();

  @Override
  public void note(Message note) {
    notes.add(note);
  }

  @Override
  public void problem(Message problem) {
    problems.add(problem);
  }

  public List<Message> notes() {
    return List.copyOf(notes);
  }

  public List<Message> problems() {
    return List.copyOf(problems);
  }
}
