package org.popsheet.calc.internal.dialog;

/** A control's position and size in LibreOffice's dialog units, which follow the font. */
public record Box(int x, int y, int width, int height) {}
