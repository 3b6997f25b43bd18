package io.github.fpaths.internal.algebra.limbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 64, 65_536, 65_545, 100_003})
  void meetsBigInteger(int bits) {
    BigInteger number = new BigInteger(bits, new Random(bits)).setBit(Math.max(0, bits - 1));
    assertThat(Decimal.of(number)).isEqualTo(number.toString());
    assertThat(Decimal.of(number.negate())).isEqualTo(number.negate().toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {20_999, 21_000, 21_001})
  void runsOfZerosAndOfNines(int digits) {
    BigInteger power = BigInteger.TEN.pow(digits);
    assertThat(Decimal.of(power)).isEqualTo("1" + "0".repeat(digits));
    assertThat(Decimal.of(power.subtract(BigInteger.ONE))).isEqualTo("9".repeat(digits));
  }

  @Test
  void everyShortLength() {
    Random random = new Random(1);
    for (int bits = 0; bits < 2000; bits++) {
      BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
      for (BigInteger number :
          List.of(ones, new BigInteger(bits, random), BigInteger.TEN.pow(bits / 3))) {
        assertThat(Decimal.of(number)).isEqualTo(number.toString());
      }
    }
  }
}
