package org.prumo.sparse.fronts;

import java.util.Arrays;
import org.prumo.sparse.kernel.Kernel;
import org.prumo.sparse.kernel.Kernels;

/**
 * Forward and back substitution, in place, on blocks of one or eight vectors. A block holds its
 * vectors' values side by side, place after place, and then eight places of zeros.
 */
final class Substitution {
  private final FrontTree tree;
  private final Branches branches;
  private final double[][] panels;
  private final int lanes;
  private final Runnable check;

  /** One strip's worth of border places. */
  private final double[] tile;

  Substitution(Plan plan, double[][] panels, int lanes, Runnable check) {
    tree = plan.tree;
    branches = plan.branches;
    this.panels = panels;
    this.lanes = lanes;
    this.check = check;
    tile = new double[8 * lanes];
  }

  /** Replaces each x by L⁻¹x. */
  void forward(double[]... blocks) {
    for (int front = 0; front < tree.count; front++) {
      Kernel kernel = kernelFor(front);
      for (double[] x : blocks) {
        forwardPivots(kernel, front, x);
        forwardBorder(kernel, front, x);
      }
    }
  }

  /** Replaces each x by L⁻ᵀx. */
  void backward(double[]... blocks) {
    for (int front = tree.count - 1; front >= 0; front--) {
      Kernel kernel = kernelFor(front);
      for (double[] x : blocks) {
        backwardBorder(kernel, front, x);
        backwardPivots(kernel, front, x);
      }
    }
  }

  private Kernel kernelFor(int front) {
    if (front % 1024 == 0) {
      check.run();
    }
    return lanes == 1 ? Kernels.SINGLE : Kernels.best();
  }

  private void forwardPivots(Kernel kernel, int front, double[] x) {
    double[] panel = panels[branches.branchOf[front]];
    int pivots = tree.pivots(front);
    int first = lanes * tree.firstPlace[front];
    for (int done = 0; done < pivots; done += 8) {
      int strip = branches.panelAt[front] + Strips.inTriangle(done >> 3);
      int width = Math.min(8, pivots - done);
      if (done > 0) {
        kernel.subtractProduct(x, first, panel, strip, done, x, first + lanes * done, width);
      }
      kernel.divideForward(panel, strip + 8 * done, x, first + lanes * done, width);
    }
  }

  private void forwardBorder(Kernel kernel, int front, double[] x) {
    double[] panel = panels[branches.branchOf[front]];
    int pivots = tree.pivots(front);
    int first = lanes * tree.firstPlace[front];
    int strip = branches.panelAt[front] + Strips.inBorder(0, pivots);
    int end = tree.borderStart[front + 1];
    for (int at = tree.borderStart[front]; at < end; at += 8) {
      kernel.negateProduct(x, first, panel, strip, pivots, tile, 0);
      kernel.scatter(tile, tree.borderPlaces, at, Math.min(8, end - at), x);
      strip += 8 * pivots;
    }
  }

  private void backwardBorder(Kernel kernel, int front, double[] x) {
    double[] panel = panels[branches.branchOf[front]];
    int pivots = tree.pivots(front);
    int first = lanes * tree.firstPlace[front];
    int strip = branches.panelAt[front] + Strips.inBorder(0, pivots);
    int end = tree.borderStart[front + 1];
    for (int at = tree.borderStart[front]; at < end; at += 8) {
      int rows = Math.min(8, end - at);
      kernel.gather(x, tree.borderPlaces, at, rows, tile);
      Arrays.fill(tile, lanes * rows, tile.length, 0);
      kernel.subtractTransposed(tile, 0, panel, strip, pivots, x, first);
      strip += 8 * pivots;
    }
  }

  /** The last strip's spare rows are zero, so the places that follow the front add nothing. */
  private void backwardPivots(Kernel kernel, int front, double[] x) {
    double[] panel = panels[branches.branchOf[front]];
    int pivots = tree.pivots(front);
    int first = lanes * tree.firstPlace[front];
    for (int left = (pivots - 1) & ~7; left >= 0; left -= 8) {
      int strip = branches.panelAt[front] + Strips.inTriangle(left >> 3);
      int own = first + lanes * left;
      kernel.divideBackward(panel, strip + 8 * left, x, own, Math.min(8, pivots - left));
      if (left > 0) {
        kernel.subtractTransposed(x, own, panel, strip, left, x, first);
      }
    }
  }
}
