package io.windlife.numerics.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatProductTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"1,1,1", "7,5,33", "296,297,256", "170,700,350"})
  void bothKernelsGiveTheSameBitsWhichAreThoseOfTheDefinition(int height, int depth, int width) {
    FloatMatrix a = filled(height, depth);
    FloatMatrix b = filled(depth, width);
    FloatMatrix start = filled(width, height);
    FloatMatrix fast = new FloatMatrix(height, width);
    FloatMatrix plain = new FloatMatrix(height, width);
    fast.transpose(start);
    plain.transpose(start);
    FloatProduct.create().multiplyAdd(a, b, fast);
    FloatProduct.plain().multiplyAdd(a, b, plain);
    double worst = 0;
    for (int i = 0; i < height; i++) {
      assertThat(Arrays.copyOfRange(fast.values, i * fast.stride, i * fast.stride + width))
          .isEqualTo(Arrays.copyOfRange(plain.values, i * fast.stride, i * fast.stride + width));
      for (int j = 0; j < width; j++) {
        double sum = start.values[j * start.stride + i];
        for (int k = 0; k < depth; k++) {
          sum += (double) a.values[i * a.stride + k] * b.values[k * b.stride + j];
        }
        worst = Math.max(worst, Math.abs(sum - fast.values[i * fast.stride + j]));
      }
    }
    assertThat(worst).isLessThan(1e-4);
  }

  /** The spare cells are filled too, since they must not matter. */
  private FloatMatrix filled(int height, int width) {
    FloatMatrix matrix = new FloatMatrix(height, width);
    for (int i = 0; i < matrix.values.length; i++) {
      matrix.values[i] = (float) random.nextDouble(-1, 1);
    }
    return matrix;
  }
}
