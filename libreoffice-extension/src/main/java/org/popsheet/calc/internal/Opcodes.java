package org.popsheet.calc.internal;

import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.FormulaMapGroupSpecialOffset;
import com.sun.star.sheet.FormulaOpCodeMapEntry;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import java.util.Arrays;
import java.util.List;

/** The numbers of Calc's formula tokens, which differ from one version to the next. */
public final class Opcodes {
  private final XFormulaOpCodeMapper mapper;
  private final FormulaOpCodeMapEntry[] special;

  public Opcodes(Object document) {
    mapper = Uno.make(XFormulaOpCodeMapper.class, document, "sheet.FormulaOpCodeMapper");
    special =
        Uno.call(
            () -> mapper.getAvailableMappings(FormulaLanguage.ENGLISH, FormulaMapGroup.SPECIAL));
  }

  /** Those of built-in functions and operators, by their English names. */
  public List<Integer> of(String... names) {
    return Arrays.stream(Uno.call(() -> mapper.getMappings(names, FormulaLanguage.ENGLISH)))
        .map(token -> token.OpCode)
        .toList();
  }

  public int addIn() {
    return mapper.getOpCodeExternal();
  }

  public int macro() {
    return special[FormulaMapGroupSpecialOffset.MACRO].Token.OpCode;
  }

  public int name() {
    return special[FormulaMapGroupSpecialOffset.NAME].Token.OpCode;
  }

  /** What stands between arguments. */
  public int separator() {
    return Uno.call(() -> mapper.getMappings(new String[] {";"}, FormulaLanguage.ODFF))[0].OpCode;
  }

  public int spaces() {
    return special[FormulaMapGroupSpecialOffset.SPACES].Token.OpCode;
  }

  /** What stands for an argument that is left out. */
  public int missing() {
    return special[FormulaMapGroupSpecialOffset.MISSING].Token.OpCode;
  }

  /** Those of the signs between and before operands. */
  public List<Integer> operators() {
    int groups = FormulaMapGroup.UNARY_OPERATORS | FormulaMapGroup.BINARY_OPERATORS;
    return Arrays.stream(
            Uno.call(() -> mapper.getAvailableMappings(FormulaLanguage.ENGLISH, groups)))
        .filter(entry -> entry.Name.chars().noneMatch(Character::isLetter))
        .map(entry -> entry.Token.OpCode)
        .toList();
  }

  public int constant() {
    return special[FormulaMapGroupSpecialOffset.PUSH].Token.OpCode;
  }
}
