package io.github.fpaths.families.bicolored;

import io.github.fpaths.families.Families;
import io.github.fpaths.families.FamilyContract;
import io.github.fpaths.values.BicoloredPath;

class BicoloredFamilyTest extends FamilyContract<BicoloredPath> {
  BicoloredFamilyTest() {
    super(Families.BICOLORED, new BicoloredModel(), 1);
  }
}
