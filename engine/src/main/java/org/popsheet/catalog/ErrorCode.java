package org.popsheet.catalog;

/** The errors that a cell can hold. */
public enum ErrorCode {
  /** Two ranges do not meet. */
  NULL("#NULL!"),
  /** Division by zero. */
  DIV0("#DIV/0!"),
  /** An argument of the wrong kind or shape. */
  VALUE("#VALUE!"),
  /** A reference to cells that are gone. */
  REF("#REF!"),
  /** An unknown name. */
  NAME("#NAME?"),
  /** Outside the domain, overflow, or a question with no answer. */
  NUM("#NUM!"),
  /** No value is available. */
  NA("#N/A");

  private final String text;

  ErrorCode(String text) {
    this.text = text;
  }

  /** Returns the code as a spreadsheet shows it in English, such as {@code #NUM!}. */
  @Override
  public String toString() {
    return text;
  }
}
