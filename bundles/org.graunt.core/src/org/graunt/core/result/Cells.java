package org.graunt.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** One column's values. They are only ever appended to, so tables can share them. */
final class Cells {
  private static final int BLOCK_BITS = 14;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final Column column;
  private final boolean numeric;
  private final List<String> texts = new ArrayList<>();

  /** In blocks, so that a long column grows without being copied and has little room to spare. */
  private double[][] blocks = {new double[16]};

  private double[] lastBlock = blocks[0];
  private int numberCount;

  Cells(Column column) {
    this.column = column;
    numeric = column.type() == Column.Type.NUMBER;
  }

  Column column() {
    return column;
  }

  void add(double number) {
    require(Column.Type.NUMBER);
    int place = numberCount & (BLOCK - 1);
    if (place == lastBlock.length || place == 0 && numberCount > 0) {
      grow();
    }
    // An overflow is no figure to publish, and adding zero takes the sign off a negative zero.
    lastBlock[place] = Double.isFinite(number) ? number + 0.0 : Double.NaN;
    numberCount++;
  }

  void add(String text) {
    require(Column.Type.TEXT);
    texts.add(Objects.requireNonNull(text));
  }

  void repeat(String text, int times) {
    require(Column.Type.TEXT);
    texts.addAll(Collections.nCopies(times, text));
  }

  double number(int row) {
    require(Column.Type.NUMBER);
    return blocks[row >>> BLOCK_BITS][row & (BLOCK - 1)];
  }

  String text(int row) {
    require(Column.Type.TEXT);
    return texts.get(row);
  }

  private void grow() {
    int block = numberCount >>> BLOCK_BITS;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    lastBlock = block == 0 ? Arrays.copyOf(lastBlock, 2 * numberCount) : new double[BLOCK];
    blocks[block] = lastBlock;
  }

  private void require(Column.Type type) {
    if (numeric != (type == Column.Type.NUMBER)) {
      throw new IllegalArgumentException(
          "The column " + column.name() + " holds " + column.type() + ", not " + type + ".");
    }
  }
}
