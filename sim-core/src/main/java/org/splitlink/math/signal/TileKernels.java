package org.splitlink.math.signal;

/** The inner loops of {@link Kernels}, on one tile of blocks. Positions are offsets into BlockArray storage. */
interface TileKernels {
    void gaussian(long key, int firstBlock, int firstRow, int rows, float amplitude, float[] out, int outAt);

    /** The first {@code rows} rows of a packed real panel times {@code length} rows of {@code in}. */
    void multiplyPanel(
            float[] matrix, int matrixAt, int length, float[] in, int inAt, int rows, float[] out, int outAt);

    void scale(float factor, float[] in, int inAt, float[] out, int outAt, int floats);

    void addScaled(float factor, float[] in, int inAt, float[] out, int outAt, int floats);

    void addProduct(BlockArray base, BlockArray factor, BlockArray in, BlockArray out, int tile);

    void mixMirrored(float own, float mirrored, float[] values, int at, int rows);

    /** Each entry takes its terms in order, so that the bits do not depend on how the entries are grouped. */
    void accumulate(Product product, int tile);

    /** As {@link Kernels#addInnerProducts}, with the bits of {@link #accumulate} from zero and then {@link #addScaled}. */
    void addInnerProducts(float factor, BlockArray left, BlockArray right, BlockArray out, int column, int tile);

    void correlate(BlockArray y, BlockArray s, BlockArray out, int tile);

    /**
     * In every block, out[p·columns + q] += Σ_n left[p·rowStep + n·leftStep] · right[q·columnStep + n·termStep].
     *
     * @param sign −1 to conjugate {@code left}, and else 1
     */
    record Product(
            BlockArray left,
            float sign,
            int rowStep,
            int leftStep,
            BlockArray right,
            int columnStep,
            int termStep,
            BlockArray out,
            int rows,
            int columns,
            int terms) {}
}
