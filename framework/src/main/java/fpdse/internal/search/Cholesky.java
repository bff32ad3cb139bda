package fpdse.internal.search;

/** The factor L of a symmetric, positive definite matrix A = L L<sup>T</sup>, which solves equations in A. */
final class Cholesky {
    private final double[][] rows;

    /** Takes the lower triangle, whose row i has i + 1 entries, and overwrites it. The ridge is added to the diagonal, and is above 0. */
    Cholesky(double[][] lower, double ridge) {
        rows = lower;
        for (int row = 0; row < rows.length; row++) {
            double[] line = rows[row];
            forward(line, row);
            line[row] = Math.sqrt(Math.max(0, line[row] - dot(line, line, row)) + ridge);
        }
    }

    /** Overwrites b with the x of L x = b. Its squared length is then b<sup>T</sup> A<sup>-1</sup> b. */
    void forward(double[] values) {
        forward(values, rows.length);
    }

    private void forward(double[] values, int count) {
        for (int row = 0; row < count; row++) {
            values[row] = (values[row] - dot(rows[row], values, row)) / rows[row][row];
        }
    }

    /** The x of A x = b. */
    double[] solve(double[] right) {
        double[] values = right.clone();
        forward(values);
        for (int row = rows.length - 1; row >= 0; row--) {
            values[row] /= rows[row][row];
            for (int column = 0; column < row; column++) {
                values[column] -= rows[row][column] * values[row];
            }
        }
        return values;
    }

    double logDeterminant() {
        double sum = 0;
        for (int row = 0; row < rows.length; row++) {
            sum += 2 * StrictMath.log(rows[row][row]);
        }
        return sum;
    }

    /** Of the first {@code count} entries. In four sums, so that no addition waits for the one before. */
    static double dot(double[] first, double[] second, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < count; i += 4) {
            a += first[i] * second[i];
            b += first[i + 1] * second[i + 1];
            c += first[i + 2] * second[i + 2];
            d += first[i + 3] * second[i + 3];
        }
        for (; i < count; i++) {
            a += first[i] * second[i];
        }
        return a + b + c + d;
    }
}
