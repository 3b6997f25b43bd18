package io.github.fpaths.engine.tables;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SlotListTest {
  @Test
  void actsAsAPlainList() {
    Random random = new Random(1);
    IntList plain = IntArrayList.of(1, 2, 3);
    IntList ring = new SlotList(plain);
    for (int step = 0; step < 1000; step++) {
      int index = random.nextInt(plain.size() + 1);
      if (random.nextInt(5) > 0) {
        plain.add(index, step);
        ring.add(index, step);
      } else {
        int end = Math.min(plain.size(), index + random.nextInt(6));
        plain.removeElements(index, end);
        ring.removeElements(index, end);
      }
      assertThat(ring.toIntArray()).isEqualTo(plain.toIntArray());
    }
  }
}
