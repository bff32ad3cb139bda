package fpdse.evaluators.internal.accuracy;

/**
 * The least-squares slope of errors e against ideal results r, g = Σ e r / Σ r², and its standard error. The sums may lie far
 * outside a double's range.
 */
final class Gain {
    /** Values are given, and held, over 2 to this power. */
    private int scale;

    /** Σ r² and Σ e r. */
    private double resultSquares;

    private double products;

    /** Σ (e r)², Σ e r³ and Σ r⁴, from which the squared residuals follow once g is known. */
    private double productSquares;

    private double mixed;
    private double resultFourths;

    Gain(int scale) {
        this.scale = scale;
    }

    void add(double error, double result) {
        double square = result * result;
        double product = error * result;
        resultSquares += square;
        products += product;
        productSquares += product * product;
        mixed += product * square;
        resultFourths += square * square;
    }

    void absorb(Gain other) {
        if (other.resultSquares == 0) {
            return;
        }
        int common = resultSquares == 0 ? other.scale : Math.max(scale, other.scale);
        int mine = scale - common;
        int theirs = other.scale - common;
        resultSquares = Math.scalb(resultSquares, 2 * mine) + Math.scalb(other.resultSquares, 2 * theirs);
        products = Math.scalb(products, 2 * mine) + Math.scalb(other.products, 2 * theirs);
        productSquares = Math.scalb(productSquares, 4 * mine) + Math.scalb(other.productSquares, 4 * theirs);
        mixed = Math.scalb(mixed, 4 * mine) + Math.scalb(other.mixed, 4 * theirs);
        resultFourths = Math.scalb(resultFourths, 4 * mine) + Math.scalb(other.resultFourths, 4 * theirs);
        scale = common;
    }

    /** At -0.01, results come out 1% too small. */
    double slope() {
        return resultSquares == 0 ? 0 : products / resultSquares;
    }

    /** The slope's magnitude plus two standard errors, so that few samples earn no credit. */
    double error() {
        double g = slope();
        double residuals = Math.max(0, productSquares - 2 * g * mixed + g * g * resultFourths);
        return resultSquares == 0 ? 0 : Math.abs(g) + 2 * Math.sqrt(residuals) / resultSquares;
    }
}
