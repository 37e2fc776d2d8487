package org.prumo.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.StringTokenizer;
import org.prumo.sparse.api.Pattern;
import org.prumo.sparse.api.SymmetricMatrix;

/** Symmetric matrices in Matrix Market's coordinate format. A zero that is listed is stored. */
final class MatrixMarket {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real symmetric";

  private MatrixMarket() {}

  static SymmetricMatrix read(Path file) throws IOException {
    try (LineNumberReader lines = new LineNumberReader(Files.newBufferedReader(file, ISO_8859_1))) {
      try {
        return read(lines);
      } catch (IllegalArgumentException | NoSuchElementException bad) {
        String cause = bad.getMessage() == null ? "Expected three numbers" : bad.getMessage();
        throw new IOException(file + ":" + lines.getLineNumber() + ": " + cause, bad);
      }
    }
  }

  static void write(SymmetricMatrix matrix, Path file) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file, ISO_8859_1))) {
      out.println(BANNER);
      out.println(matrix.size() + " " + matrix.size() + " " + matrix.pattern().entries());
      matrix.forEach(
          (row, column, value) -> out.println((row + 1) + " " + (column + 1) + " " + value));
      if (out.checkError()) {
        throw new IOException("Could not write all of " + file);
      }
    }
  }

  private static SymmetricMatrix read(BufferedReader lines) throws IOException {
    String banner = lines.readLine();
    if (banner == null || !banner.strip().replaceAll("\\s+", " ").equalsIgnoreCase(BANNER)) {
      throw new IllegalArgumentException("Expected " + BANNER);
    }
    StringTokenizer header = entry(lines);
    int size = index(header, Integer.MAX_VALUE) + 1;
    if (index(header, Integer.MAX_VALUE) + 1 != size) {
      throw new IllegalArgumentException("The matrix is not square");
    }
    int[] rows = new int[index(header, Integer.MAX_VALUE) + 1];
    int[] columns = new int[rows.length];
    double[] values = new double[rows.length];
    Pattern.Builder pattern = Pattern.builder(size);
    for (int i = 0; i < rows.length; i++) {
      StringTokenizer entry = entry(lines);
      rows[i] = index(entry, size);
      columns[i] = index(entry, size);
      values[i] = Double.parseDouble(entry.nextToken());
      pattern.couple(rows[i], columns[i]);
    }
    if (lines.lines().anyMatch(MatrixMarket::holdsData)) {
      throw new IllegalArgumentException("There are more entries than the header says");
    }
    SymmetricMatrix matrix = new SymmetricMatrix(pattern.build());
    for (int i = 0; i < rows.length; i++) {
      matrix.add(rows[i], columns[i], values[i]);
    }
    return matrix;
  }

  private static StringTokenizer entry(BufferedReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (holdsData(line)) {
        return new StringTokenizer(line);
      }
    }
    throw new IllegalArgumentException("The file ends before its last entry");
  }

  private static boolean holdsData(String line) {
    return !line.isBlank() && !line.startsWith("%");
  }

  private static int index(StringTokenizer words, int most) {
    int number = Integer.parseInt(words.nextToken());
    if (number < 1 || number > most) {
      throw new IllegalArgumentException(number + " is not between 1 and " + most);
    }
    return number - 1;
  }
}
