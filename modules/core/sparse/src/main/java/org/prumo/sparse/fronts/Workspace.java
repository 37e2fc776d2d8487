package org.prumo.sparse.fronts;

/** One thread's stacks, and the adding of a child's update into its parent (extend-add). */
final class Workspace {
  final double[][] stacks = {new double[0], new double[0]};
  private final Plan plan;

  /** For each row of the child's update, where that row and that column start in the parent. */
  private final int[] rowAt;

  private final int[] columnAt;

  Workspace(Plan plan) {
    this.plan = plan;
    rowAt = new int[plan.tallestFront];
    columnAt = new int[plan.tallestFront];
  }

  void reserve(long[] sizes) {
    for (int stack = 0; stack < stacks.length; stack++) {
      if (stacks[stack].length < sizes[stack]) {
        stacks[stack] = Strips.allocate(sizes[stack]);
      }
    }
  }

  /** Adds the columns of a child's update that are pivots of its parent. */
  void addToPanel(int child, double[] update, int pivots, double[] panel, int panelAt) {
    int first = plan.tree.borderStart[child];
    int rows = plan.tree.border(child);
    int columns = 0;
    for (int i = 0; i < rows; i++) {
      int row = plan.rowInParent[first + i];
      rowAt[i] = panelAt + Strips.rowInPanel(row, pivots);
      columnAt[i] = 8 * row;
      columns += row < pivots ? 1 : 0;
    }
    add(update, plan.branches.updateAt[child], rows, 0, columns, panel);
  }

  /** Adds the other columns, which pass on through the parent's own update. */
  void addToUpdate(int child, double[] update, int pivots, double[] parent, int parentAt) {
    int first = plan.tree.borderStart[child];
    int rows = plan.tree.border(child);
    int from = rows;
    while (from > 0 && plan.rowInParent[first + from - 1] >= pivots) {
      from--;
      int row = plan.rowInParent[first + from] - pivots;
      rowAt[from] = parentAt + Strips.rowInTriangle(row);
      columnAt[from] = 8 * row;
    }
    add(update, plan.branches.updateAt[child], rows, from, rows, parent);
  }

  private void add(double[] update, int updateAt, int rows, int from, int to, double[] parent) {
    for (int top = from & ~7; top < rows; top += 8) {
      int strip = updateAt + Strips.inTriangle(top >> 3);
      int whole = top + 8 <= rows ? Math.max(from, Math.min(to, top + 1)) : from;
      if (whole > from) {
        addStrip(update, strip, top, from, whole, parent);
      }
      if (whole < to) {
        addEdge(update, strip, top, Math.min(top + 8, rows), whole, to, parent);
      }
    }
  }

  /** Columns in which all eight rows lie on or below the diagonal. */
  private void addStrip(double[] update, int strip, int top, int from, int to, double[] parent) {
    int row0 = rowAt[top];
    int row1 = rowAt[top + 1];
    int row2 = rowAt[top + 2];
    int row3 = rowAt[top + 3];
    int row4 = rowAt[top + 4];
    int row5 = rowAt[top + 5];
    int row6 = rowAt[top + 6];
    int row7 = rowAt[top + 7];
    for (int j = from; j < to; j++) {
      int column = columnAt[j];
      int at = strip + 8 * j;
      parent[row0 + column] += update[at];
      parent[row1 + column] += update[at + 1];
      parent[row2 + column] += update[at + 2];
      parent[row3 + column] += update[at + 3];
      parent[row4 + column] += update[at + 4];
      parent[row5 + column] += update[at + 5];
      parent[row6 + column] += update[at + 6];
      parent[row7 + column] += update[at + 7];
    }
  }

  private void addEdge(
      double[] update, int strip, int top, int bottom, int from, int to, double[] parent) {
    for (int i = Math.max(top, from); i < bottom; i++) {
      int row = rowAt[i];
      int at = strip + i - top;
      int end = Math.min(to, i + 1);
      for (int j = from; j < end; j++) {
        parent[row + columnAt[j]] += update[at + 8 * j];
      }
    }
  }
}
